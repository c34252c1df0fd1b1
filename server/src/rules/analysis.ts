/** Keeps the findings of an open document up to date. After an edit it checks only what changed. */
import type { Document } from "../format/editing/document";
import type { Section } from "../format/editing/reading";
import { givesLink } from "../format/entries";
import type { Header } from "../format/header";
import { Link } from "../format/link";
import { LinkSet } from "../format/link-set";
import type { Work } from "../format/work";
import { Checker } from "./checker";
import { Review, type Part, type Summary } from "./review";
import type { Severities } from "./rule";
import { Tally } from "./tally";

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
