/** Keeps the findings of an open document up to date. After an edit it checks only what changed. */
import type { Opening } from "../format/dump";
import type { Document } from "../format/editing/document";
import type { Section } from "../format/editing/reading";
import { givesLink } from "../format/entries";
import type { Header } from "../format/header";
import { Link } from "../format/link";
import { LinkSet } from "../format/link-set";
import type { Work } from "../basics/work";
import { Checker } from "./checker";
import { Occurrences } from "./occurrences";
import { DocumentFindings, type Part, type Summary } from "./document-findings";
import type { Severities } from "../rules/rule";
import { Tally } from "./tally";

export class DocumentCheck {
  private key = "";
  private links = new LinkSet();
  private summaries = new WeakMap<object, Summary>();
  private occurrences = new Occurrences();
  private last: { opening: Opening; severities: Severities; checker: Checker } | undefined;

  constructor(private readonly document: Document) {}

  /** Pauses after each piece of work. If it is dropped there, the next run takes up what was done. */
  *run(severities: Severities, keptOfEach: number): Work<DocumentFindings> {
    const { document } = this;
    const checker = this.checkerFor(document.opening, severities);
    const key = checker.key + document.dialect;
    const { lineCount } = document.text;
    if (key !== this.key) {
      this.key = key;
      this.links = new LinkSet(lineCount);
      this.summaries = new WeakMap();
      this.occurrences = new Occurrences();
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
    this.occurrences.update(
      parts.map(({ summary }) => summary.numbers),
      this.links.size,
    );
    return new DocumentFindings(checker, parts, this.occurrences, new Tally(keptOfEach));
  }

  private checkerFor(opening: Opening, severities: Severities): Checker {
    if (this.last?.opening !== opening || this.last.severities !== severities) {
      this.last = { opening, severities, checker: new Checker(opening, severities) };
    }
    return this.last.checker;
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
