/** Keeps the findings of an open document up to date. After an edit it checks only what changed. */
import type { Opening } from "../format/dump";
import type { Document } from "../format/editing/document";
import { LinkSet } from "../format/link-set";
import type { Work } from "../basics/work";
import { Checker } from "./checker";
import { Occurrences } from "./occurrences";
import { DocumentFindings, type Part } from "./document-findings";
import { isCurrent, summarize, type Place, type Summary } from "./summary";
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
    // XML has no passages, and its sections are parsed only as they are reached.
    const known = document.isXml ? [] : [...document.sections()];
    let offset = 0;
    for (const section of document.isXml ? document.sections() : known) {
      const number = parts.length;
      const before = parts.at(-1)?.summary.after;
      const place: Place = { section, before, below: (step) => known[number + step] };
      let summary = this.summaries.get(section.key);
      if (!summary || !isCurrent(summary, place)) {
        summary = summarize(place, checker, document.header, this.links);
        this.summaries.set(section.key, summary);
        yield section.lastLine / lineCount;
      }
      parts.push({ place, section, summary, offset });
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
}
