import type { Section } from "../format/editing/reading";
import type { LinkEntry } from "../format/entries";
import type { Checker } from "./checker";
import type { Occurrences } from "./occurrences";
import type { Finding, Rule, Severity } from "../rules/rule";
import { Tally } from "./tally";

/** What is remembered of a section. It holds no line numbers, so it outlives edits above it. */
export interface Summary {
  /** For each entry the number of its link in the link set, or -1. */
  numbers: Int32Array;
  /** Which entries break which rule. The findings are made again when they are shown. */
  flagged: { rule: Rule; severity: Severity; indexes: number[] }[];
}

export interface Part {
  section: Section;
  summary: Summary;
  /** The sizes of all sections before it. */
  offset: number;
}

/** The result of a check of an open document. It holds until the document's next edit. */
export class DocumentFindings {
  /** The number of distinct links. */
  readonly links: number;
  private readonly headFindings: Finding[];
  /** By a link's number, where it first stands: its part's offset, plus its index, plus one. */
  private readonly firsts: Int32Array;
  /** How many parts `firsts` knows. It reads only as far as duplicates are asked for. */
  private partsRead = 0;

  constructor(
    private readonly checker: Checker,
    private readonly parts: readonly Part[],
    occurrences: Occurrences,
    readonly tally: Tally,
  ) {
    this.links = occurrences.distinct;
    this.firsts = occurrences.emptyTable();
    this.headFindings = checker.checkHead();
    for (const finding of this.headFindings) tally.add(finding);
    for (const part of parts) this.tallyFlagged(part);
    if (checker.findsDuplicates) this.tallyDuplicates(occurrences.total - occurrences.distinct);
  }

  /** The findings on some lines, whether or not the tally had room for them. */
  findingsOn(fromLine: number, toLine: number): Finding[] {
    const findings = [...this.headFindings];
    for (const part of this.parts) {
      const { section } = part;
      if (section.lastLine < fromLine || section.firstLine > toLine) continue;
      for (let index = 0; index < section.size; index++) {
        const entry = section.entryAt(index);
        if (entry) findings.push(...this.checker.checkEntry(entry));
      }
      for (const index of this.duplicatesIn(part))
        findings.push(...this.checkDuplicate(part, index));
    }
    return findings.filter(
      ({ at: { range } }) => range.end.line >= fromLine && range.start.line <= toLine,
    );
  }

  private tallyFlagged({ section, summary }: Part): void {
    const { tally } = this;
    for (const { rule, severity, indexes } of summary.flagged) {
      let done = 0;
      while (done < indexes.length && tally.hasRoomFor(rule)) {
        const findings = this.checker
          .checkEntry(section.entryAt(indexes[done]!)!)
          .filter((finding) => finding.rule === rule && finding.severity === severity);
        for (const finding of findings) tally.add(finding);
        done += findings.length || 1;
      }
      tally.count(rule, severity, indexes.length - done);
    }
  }

  private tallyDuplicates(count: number): void {
    const { tally } = this;
    for (const part of this.parts) {
      if (count === 0) return;
      for (const index of this.duplicatesIn(part)) {
        count--;
        for (const finding of this.checkDuplicate(part, index)) {
          tally.add(finding);
          if (!tally.hasRoomFor(finding.rule))
            return void tally.count(finding.rule, finding.severity, count);
        }
      }
    }
  }

  /** The indexes of the entries that repeat an earlier link. */
  private duplicatesIn(part: Part): number[] {
    const { firsts, parts } = this;
    for (let next; (next = parts[this.partsRead]) && next.offset <= part.offset; this.partsRead++) {
      const { numbers } = next.summary;
      for (let index = 0; index < numbers.length; index++) {
        const number = numbers[index]!;
        if (number >= 0 && firsts[number] === 0) firsts[number] = next.offset + index + 1;
      }
    }
    const { numbers } = part.summary;
    const indexes = [];
    for (let index = 0; index < numbers.length; index++) {
      const number = numbers[index]!;
      if (number >= 0 && firsts[number] !== part.offset + index + 1) indexes.push(index);
    }
    return indexes;
  }

  private checkDuplicate({ section, summary }: Part, index: number): Finding[] {
    const first = this.firsts[summary.numbers[index]!]! - 1;
    const home = this.parts.find((part) => first < part.offset + part.section.size)!;
    const firstLine = home.section.entryAt(first - home.offset)!.line;
    return this.checker.checkDuplicate(section.entryAt(index) as LinkEntry, firstLine);
  }
}
