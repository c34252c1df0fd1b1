import type { Section } from "../format/editing/reading";
import type { LinkEntry } from "../format/entries";
import { Checker } from "./checker";
import type { Finding, Rule, Severity } from "./rule";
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

/** The result of an analysis. It holds until the document's next edit. */
export class Review {
  /** The number of distinct links. */
  links = 0;
  private readonly headFindings: Finding[];
  private duplicate: Finding | undefined;

  constructor(
    private readonly checker: Checker,
    private readonly parts: readonly Part[],
    /** By a link's number, where it first stands: its part's offset, plus its index, plus one. */
    private readonly firsts: Int32Array,
    readonly tally: Tally,
  ) {
    this.headFindings = checker.checkHead();
    for (const finding of this.headFindings) tally.add(finding);
    for (const part of parts) {
      this.tallyFlagged(part);
      this.tallyLinks(part);
    }
  }

  /** The findings on some lines, whether or not the tally had room for them. */
  findingsOn(fromLine: number, toLine: number): Finding[] {
    const findings = [...this.headFindings];
    for (const part of this.parts) {
      const { section } = part;
      if (section.lastLine < fromLine || section.firstLine > toLine) continue;
      for (let index = 0; index < section.size; index++) {
        const entry = section.entryAt(index);
        if (entry)
          findings.push(...this.checker.checkEntry(entry), ...this.checkDuplicate(part, index));
      }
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

  private tallyLinks(part: Part): void {
    const { firsts } = this;
    const { numbers } = part.summary;
    let links = 0;
    for (let index = 0; index < numbers.length; index++) {
      const number = numbers[index]!;
      if (number < 0) continue;
      if (firsts[number] === 0) {
        firsts[number] = part.offset + index + 1;
        links++;
      } else if (this.checker.findsDuplicates) this.tallyDuplicate(part, index);
    }
    this.links += links;
  }

  private tallyDuplicate(part: Part, index: number): void {
    const { tally, duplicate } = this;
    if (duplicate && !tally.hasRoomFor(duplicate.rule))
      tally.count(duplicate.rule, duplicate.severity, 1);
    else
      for (const finding of this.checkDuplicate(part, index)) tally.add((this.duplicate = finding));
  }

  private checkDuplicate({ section, summary, offset }: Part, index: number): Finding[] {
    const first = (this.firsts[summary.numbers[index]!] ?? 0) - 1;
    if (first < 0 || first === offset + index) return [];
    const home = this.parts.find((part) => first < part.offset + part.section.size)!;
    const firstLine = home.section.entryAt(first - home.offset)!.line;
    return this.checker.checkDuplicate(section.entryAt(index) as LinkEntry, firstLine);
  }
}
