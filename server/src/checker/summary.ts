/** What is remembered of a section. It holds no line numbers, so it outlives edits above it. */
import type { Section } from "../format/editing/section";
import { givesLink, isFatal, type Entry } from "../format/entries";
import type { Header } from "../format/header";
import { Link } from "../format/link";
import type { LinkSet } from "../format/link-set";
import { REACH, type Finding, type Rule, type Severity } from "../rules/rule";
import type { Checker } from "./checker";
import type { OpenPassage } from "./passages";

export interface Summary {
  /** For each entry the number of its link in the link set, or -1. In a passage it is -1 too. */
  numbers: Int32Array;
  /** The numbers of the links in passages. */
  numbersInPassages: number[];
  /** Which entries break which rule. The findings are made again when they are shown. */
  flagged: { rule: Rule; severity: Severity; indexes: number[] }[];
  /** How many of its entries are links, with or without a source. */
  rows: number;
  hasFatal: boolean;
  /** The passages that reach into the section, and out of it. */
  before: OpenPassage | undefined;
  after: OpenPassage | undefined;
  /** The keys of the sections below that it has looked into. The end of the text has none. */
  seen: (object | undefined)[];
}

/** A section, with all that its findings depend on. */
export interface Place {
  section: Section;
  before: OpenPassage | undefined;
  /** The sections below it, from 1 on. */
  below(step: number): Section | undefined;
}

export function isCurrent({ before, seen }: Summary, place: Place): boolean {
  return (
    before?.rule === place.before?.rule &&
    before?.left === place.before?.left &&
    seen.every((key, index) => key === place.below(index + 1)?.key)
  );
}

export interface CheckedSection extends Pick<Summary, "after" | "seen"> {
  entries: { index: number; entry: Entry; isInPassage: boolean; findings: readonly Finding[] }[];
}

/** All findings of a section's entries but the duplicates. */
export function checkSection(place: Place, checker: Checker): CheckedSection {
  const { section } = place;
  const indexes: number[] = [];
  const entries: Entry[] = [];
  for (let index = 0; index < section.size; index++) {
    const entry = section.entryAt(index);
    if (!entry) continue;
    indexes.push(index);
    entries.push(entry);
  }
  const { ahead, seen } = lookAhead(place);
  const { taken, open } = checker.passages.walk(entries, ahead, place.before);
  return {
    after: open,
    seen,
    entries: entries.map((entry, number) => {
      const isInPassage = taken.size > 0 && taken.has(number);
      const found = isInPassage ? taken.get(number) : undefined;
      const ofPassage = found ? checker.findingsOf(found.rule, found.passage) : [];
      const findings = isInPassage ? ofPassage : checker.checkEntry(entry);
      return { index: indexes[number]!, entry, isInPassage, findings };
    }),
  };
}

function lookAhead(place: Place): { ahead: Entry[]; seen: Summary["seen"] } {
  const ahead: Entry[] = [];
  const seen: Summary["seen"] = [];
  while (ahead.length < REACH) {
    const next = place.below(seen.length + 1);
    seen.push(next?.key);
    if (!next) break;
    for (let index = 0; index < next.size && ahead.length < REACH; index++) {
      const entry = next.entryAt(index);
      if (entry) ahead.push(entry);
    }
  }
  return { ahead, seen };
}

export function summarize(place: Place, checker: Checker, header: Header, set: LinkSet): Summary {
  const { entries, after, seen } = checkSection(place, checker);
  const summary: Summary = {
    numbers: new Int32Array(place.section.size).fill(-1),
    numbersInPassages: [],
    flagged: [],
    rows: 0,
    hasFatal: false,
    before: place.before,
    after,
    seen,
  };
  const links: Link[] = [];
  const linked: CheckedSection["entries"] = [];
  for (const checked of entries) {
    const { index, entry, findings } = checked;
    if (entry.kind === "link") summary.rows++;
    else summary.hasFatal ||= isFatal(entry);
    if (givesLink(entry)) {
      links.push(new Link(entry, header));
      linked.push(checked);
    }
    for (const { rule, severity } of findings) {
      const group = summary.flagged.find(
        (group) => group.rule === rule && group.severity === severity,
      );
      if (group) group.indexes.push(index);
      else summary.flagged.push({ rule, severity, indexes: [index] });
    }
  }
  set.numbersOf(links).forEach((number, place) => {
    const { index, isInPassage } = linked[place]!;
    if (isInPassage) summary.numbersInPassages.push(number);
    else summary.numbers[index] = number;
  });
  return summary;
}
