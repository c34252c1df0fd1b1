import { ByteList } from "../../bytes/byte-list";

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

/** Some triples. A term is a stem, which many share, and an ending. */
interface Page {
  readonly endings: string;
  /**
   * For each triple how many lines further it stands and whether it has a literal. For each of its
   * terms the stem's number, and the ending's length plus 1, or 0 for the ending before.
   */
  readonly numbers: Uint8Array;
  readonly lineAbove: number;
}

const PAGE_SIZE = 1000;
const MAX_STEMS = 10_000;

/** The triples of a graph in their order, packed into a fraction of the room that objects take. */
export class Graph {
  /** How many literals each predicate has. */
  readonly literals = new Map<string, number>();
  private readonly pages: Page[] = [];
  private readonly stems = [""];
  private readonly stemNumbers = new Map([["", 0]]);
  private size = 0;
  private line = 0;
  // Of the page that is being filled.
  private endings: string[] = [];
  private readonly numbers = new ByteList();
  private lineAbove = 0;

  add({ subject, predicate, object, isLiteral, line }: Omit<Triple, "number">): void {
    if (isLiteral) this.literals.set(predicate, (this.literals.get(predicate) ?? 0) + 1);
    this.addNumber(2 * (line - this.line) + Number(isLiteral));
    this.line = line;
    this.addTerm(subject, subject.lastIndexOf("/") + 1);
    this.addTerm(predicate, predicate.length);
    this.addTerm(object, isLiteral ? 0 : object.lastIndexOf("/") + 1);
    if (++this.size % PAGE_SIZE > 0) return;
    this.pages.push(this.openPage());
    this.endings = [];
    this.numbers.length = 0;
    this.lineAbove = line;
  }

  about(subject: string | undefined): Triple[] {
    if (subject === undefined) return [];
    const found: Triple[] = [];
    for (const triple of this.triples(subject.slice(subject.lastIndexOf("/") + 1)))
      if (triple.subject === subject) found.push(triple);
    return found;
  }

  /** It may skip the pages in whose endings this text is missing. */
  *triples(text = ""): Generator<Triple> {
    for (const [index, page] of [...this.pages, this.openPage()].entries())
      if (page.endings.includes(text)) yield* this.triplesOf(page, index * PAGE_SIZE);
  }

  private openPage(): Page {
    const { endings, numbers, lineAbove } = this;
    return { endings: endings.join(""), numbers: numbers.content.slice(), lineAbove };
  }

  private addTerm(term: string, stemLength: number): void {
    const { stems, stemNumbers, endings } = this;
    let stem = term.slice(0, stemLength);
    let number = stemNumbers.get(stem);
    if (number === undefined && stems.length < MAX_STEMS) {
      // A slice would keep the whole chunk that it was cut from.
      stem = JSON.parse(JSON.stringify(stem)) as string;
      stemNumbers.set(stem, (number = stems.push(stem) - 1));
    }
    const ending = number === undefined ? term : term.slice(stemLength);
    const isRepeated = ending === endings.at(-1);
    this.addNumber(number ?? 0);
    this.addNumber(isRepeated ? 0 : ending.length + 1);
    if (!isRepeated && ending !== "") endings.push(ending);
  }

  /** Seven bits a byte, the lowest first. The eighth says that more follow. */
  private addNumber(number: number): void {
    for (; number >= 0x80; number = Math.floor(number / 0x80))
      this.numbers.addByte(0x80 | (number % 0x80));
    this.numbers.addByte(number);
  }

  private triplesOf({ endings, numbers, lineAbove }: Page, first: number): Triple[] {
    let [at, offset, line, last] = [0, 0, lineAbove, ""];
    const nextNumber = (): number => {
      const byte = numbers[at++]!;
      return byte < 0x80 ? byte : byte - 0x80 + 0x80 * nextNumber();
    };
    const nextTerm = (): string => {
      const stem = this.stems[nextNumber()]!;
      const length = nextNumber() - 1;
      if (length > 0) last = endings.slice(offset, (offset += length));
      return length === 0 ? stem : stem + last;
    };
    const triples: Triple[] = [];
    while (at < numbers.length) {
      const step = nextNumber();
      triples.push({
        number: first + triples.length,
        line: (line += Math.floor(step / 2)),
        isLiteral: step % 2 === 1,
        subject: nextTerm(),
        predicate: nextTerm(),
        object: nextTerm(),
      });
    }
    return triples;
  }
}
