import type { Section } from "../format/editing/section";
import type { LinkEntry } from "../format/entries";
import type { Checker } from "./checker";
import type { Occurrences } from "./occurrences";
import type { Finding, Rule } from "../rules/rule";
import { checkSection, type Place, type Summary } from "./summary";
import { Tally } from "./tally";

export interface Part {
  place: Place;
  section: Section;
  summary: Summary;
  /** The sizes of all sections before it. */
  offset: number;
}

/** The result of a check of an open document. It holds until the document's next edit. */
export class DocumentFindings {
  /** The number of distinct links. */
  readonly links: number;
  /** What is said of the head and of the whole, and of the rules that speak only once. */
  private readonly general: Finding[];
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
    const inPassages = new Set(parts.flatMap(({ summary }) => summary.numbersInPassages));
    this.links =
      occurrences.distinct + [...inPassages].filter((number) => !occurrences.has(number)).length;
    this.firsts = occurrences.emptyTable();
    const saidOnce = this.saidOnce();
    const isExplained = saidOnce.length > 0 || parts.some(({ summary }) => summary.hasFatal);
    const rows = parts.reduce((sum, { summary }) => sum + summary.rows, 0);
    this.general = [
      ...checker.checkHead(),
      ...saidOnce,
      ...(isExplained ? [] : checker.checkEnd({ rows })),
    ];
    for (const finding of this.general) tally.add(finding);
    for (const part of parts) this.tallyFlagged(part);
    if (checker.findsDuplicates) this.tallyDuplicates(occurrences.total - occurrences.distinct);
  }

  /** Takes a finding from elsewhere, to be shown and fixed like the others. */
  add(finding: Finding): void {
    this.general.push(finding);
    this.tally.add(finding);
  }

  /** The findings on some lines, whether or not the tally had room for them. */
  findingsOn(fromLine: number, toLine: number): Finding[] {
    const findings = [...this.general];
    for (const part of this.parts) {
      const { section } = part;
      if (section.lastLine < fromLine || section.firstLine > toLine) continue;
      for (const finding of this.findingsIn(part))
        if (!finding.rule.isSaidOnce) findings.push(finding);
      for (const index of this.duplicatesIn(part))
        findings.push(...this.checkDuplicate(part, index));
    }
    return findings.filter(
      ({ at: { range } }) => range.end.line >= fromLine && range.start.line <= toLine,
    );
  }

  private findingsIn({ place }: Part): Finding[] {
    return checkSection(place, this.checker).entries.flatMap(({ findings }) => findings);
  }

  private saidOnce(): Finding[] {
    const firsts = new Map<Rule, Finding>();
    for (const part of this.parts) {
      for (const { rule } of part.summary.flagged) {
        if (!rule.isSaidOnce || firsts.has(rule)) continue;
        firsts.set(
          rule,
          this.findingsIn(part).find((finding) => finding.rule === rule)!,
        );
      }
    }
    return [...firsts.values()];
  }

  private tallyFlagged(part: Part): void {
    const { tally } = this;
    const { section, summary } = part;
    for (const { rule, severity, indexes } of summary.flagged) {
      if (rule.isSaidOnce) continue;
      let done = 0;
      while (done < indexes.length && tally.hasRoomFor(rule)) {
        const findings = (
          rule.passage
            ? this.findingsIn(part)
            : this.checker.checkEntry(section.entryAt(indexes[done]!)!)
        ).filter((finding) => finding.rule === rule && finding.severity === severity);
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
