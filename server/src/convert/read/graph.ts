import { deflateSync, inflateSync } from "fflate";

export interface Triple {
  /** Its place in the graph. */
  number: number;
  /** An IRI, or `_:` and a blank node's name. */
  subject: string;
  predicate: string;
  object: string;
  isLiteral: boolean;
  line: number;
}

const PAGE_SIZE = 1000;
const MAX_STEMS = 10_000;

/** The triples of a graph in their order, packed into a fraction of the room that objects take. */
export class Graph {
  /** How many literals each predicate has. */
  readonly literals = new Map<string, number>();
  private readonly pages: Uint8Array[] = [];
  /** For each triple its line, whether it has a literal, and for each term a stem's number and the rest. */
  private open: (string | number)[] = [];
  private readonly stems = [""];
  private readonly stemNumbers = new Map<string, number>();

  add({ subject, predicate, object, isLiteral, line }: Omit<Triple, "number">): void {
    if (isLiteral) this.literals.set(predicate, (this.literals.get(predicate) ?? 0) + 1);
    this.open.push(line, Number(isLiteral));
    this.addTerm(subject, subject.lastIndexOf("/") + 1);
    this.addTerm(predicate, predicate.length);
    this.addTerm(object, isLiteral ? 0 : object.lastIndexOf("/") + 1);
    if (this.open.length < 8 * PAGE_SIZE) return;
    this.pages.push(deflateSync(new TextEncoder().encode(JSON.stringify(this.open)), { level: 1 }));
    this.open = [];
  }

  about(subject: string | undefined): Triple[] {
    if (subject === undefined) return [];
    const ending = JSON.stringify(subject.slice(subject.lastIndexOf("/") + 1)).slice(1);
    const found: Triple[] = [];
    for (const triple of this.triples(ending)) if (triple.subject === subject) found.push(triple);
    return found;
  }

  /** It may skip the pages that lack this text. */
  *triples(text = ""): Generator<Triple> {
    const { pages, stems } = this;
    for (let page = 0; page <= pages.length; page++) {
      const packed = pages[page];
      const json = packed
        ? new TextDecoder().decode(inflateSync(packed))
        : JSON.stringify(this.open);
      const cells = json.includes(text) ? (JSON.parse(json) as (string | number)[]) : [];
      const term = (at: number): string => stems[cells[at] as number]! + (cells[at + 1] as string);
      for (let at = 0; at < cells.length; at += 8) {
        yield {
          number: page * PAGE_SIZE + at / 8,
          line: cells[at] as number,
          isLiteral: cells[at + 1] === 1,
          subject: term(at + 2),
          predicate: term(at + 4),
          object: term(at + 6),
        };
      }
    }
  }

  private addTerm(term: string, stemLength: number): void {
    const { stems, stemNumbers } = this;
    let stem = term.slice(0, stemLength);
    if (!stemNumbers.has(stem) && stems.length < MAX_STEMS) {
      // A slice would keep the whole chunk that it was cut from.
      stem = JSON.parse(JSON.stringify(stem)) as string;
      stemNumbers.set(stem, stems.push(stem) - 1);
    }
    const number = stemNumbers.get(stem);
    this.open.push(number ?? 0, number === undefined ? term : term.slice(stemLength));
  }
}
