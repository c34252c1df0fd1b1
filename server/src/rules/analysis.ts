/** Keeps the findings of an open document up to date. After an edit it checks only what changed. */
import type { Document, Section } from "../format/editing/document";
import { givesLink, type LinkEntry } from "../format/entries";
import type { Header } from "../format/header";
import { Link } from "../format/link";
import { LinkSet } from "../format/link-set";
import type { Work } from "../format/work";
import { Checker } from "./checker";
import type { Finding, Rule, Severities, Severity } from "./rule";
import { Tally } from "./tally";

/** What is remembered of a section. It holds no line numbers, so it outlives edits above it. */
interface Summary {
  /** For each entry the number of its link in the link set, or -1. */
  numbers: Int32Array;
  /** Which entries break which rule. The findings are made again when they are shown. */
  flagged: { rule: Rule; severity: Severity; indexes: number[] }[];
}

interface Part {
  section: Section;
  summary: Summary;
  /** The sizes of all sections before it. */
  offset: number;
}

export class Analysis {
  private key = "";
  private links = new LinkSet();
  private summaries = new WeakMap<object, Summary>();
  private firsts = new Int32Array(0);

  constructor(private readonly document: Document) {}

  /** Pauses after each piece of work. If it is dropped there, the next run takes up what was done. */
  *run(severities: Severities, keptOfEach: number): Work<Review> {
    const { document } = this;
    const checker = new Checker(document.opening, severities);
    const key = checker.key + document.dialect;
    const { lineCount } = document.text;
    if (key !== this.key) {
      this.key = key;
      this.links = new LinkSet(lineCount);
      this.summaries = new WeakMap();
    }
    const parts: Part[] = [];
    let offset = 0;
    for (const section of document.sections()) {
      let summary = this.summaries.get(section.key);
      if (!summary) {
        this.summaries.set(
          section.key,
          (summary = this.summarize(section, checker, document.header)),
        );
        yield section.lastLine / lineCount;
      }
      parts.push({ section, summary, offset });
      offset += section.size;
    }
    if (this.firsts.length < this.links.size) this.firsts = new Int32Array(this.links.size + 4096);
    return new Review(checker, parts, this.firsts.fill(0), new Tally(keptOfEach));
  }

  private summarize(section: Section, checker: Checker, header: Header): Summary {
    const summary: Summary = { numbers: new Int32Array(section.size).fill(-1), flagged: [] };
    const links: Link[] = [];
    const places: number[] = [];
    for (let index = 0; index < section.size; index++) {
      const entry = section.entryAt(index);
      if (!entry) continue;
      if (givesLink(entry)) {
        links.push(new Link(entry, header));
        places.push(index);
      }
      for (const { rule, severity } of checker.checkEntry(entry)) {
        const group = summary.flagged.find(
          (group) => group.rule === rule && group.severity === severity,
        );
        if (group) group.indexes.push(index);
        else summary.flagged.push({ rule, severity, indexes: [index] });
      }
    }
    this.links
      .numbersOf(links)
      .forEach((number, index) => (summary.numbers[places[index]!] = number));
    return summary;
  }
}

/** The result of a run. It holds until the document's next edit. */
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
    const home = this.parts.findLast((part) => part.offset <= first)!;
    const firstLine = home.section.entryAt(first - home.offset)!.line;
    return this.checker.checkDuplicate(section.entryAt(index) as LinkEntry, firstLine);
  }
}
