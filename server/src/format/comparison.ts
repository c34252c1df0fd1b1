/** Compares two editions of a dump by their links, whatever their headers, abbreviations and order. */
import { refuseFatal, type Dump } from "./dump";
import { linksIn } from "./entries";
import { FullFingerprinter } from "./fingerprint";
import { FingerprintTable } from "./fingerprint-table";
import type { Link } from "./link";

export type Edition = "old" | "new";

/** How many distinct ones each edition has, and how many only the new or only the old one has. */
export interface Counts {
  old: number;
  new: number;
  added: number;
  removed: number;
}

export interface Turnover {
  links: Counts;
  sources: Counts;
}

/** A link that differs in anything counts as one removed and one added. Refuses what is no dump. */
export async function compareDumps(old: Dump, current: Dump): Promise<Turnover> {
  const comparison = new Comparison();
  for await (const links of linksOf(old)) comparison.add("old", links);
  for await (const links of linksOf(current)) comparison.add("new", links);
  return comparison.turnover;
}

/** All links of a dump in batches, duplicates too. */
export async function* linksOf({ head, batches }: Dump): AsyncGenerator<Link[]> {
  refuseFatal(head.entries);
  for await (const batch of batches) {
    yield linksIn(batch, head.header);
    refuseFatal(batch.slice(-1));
  }
}

/** Takes the links of both editions batch by batch, in any order. */
export class Comparison {
  readonly links: Census;
  readonly sources: Census;
  private readonly fingerprinter = new FullFingerprinter();

  constructor(expectedLinks = 0) {
    this.links = new Census(expectedLinks);
    this.sources = new Census(expectedLinks);
  }

  get turnover(): Turnover {
    return { links: this.links.counts, sources: this.sources.counts };
  }

  /** Gives the numbers of the links and of their sources, and the fingerprints of their two ends. */
  add(
    edition: Edition,
    batch: readonly Link[],
  ): { links: number[]; sources: number[]; ends: Int32Array } {
    const { links, sources, ends } = this.fingerprinter.take(batch);
    return {
      links: this.links.add(edition, links, batch.length),
      sources: this.sources.add(edition, sources, batch.length),
      ends,
    };
  }
}

const MARKS = { old: 1, new: 2 };

/** Numbers fingerprints, and knows which editions have each. */
class Census {
  /** With 96 bits, the odds that two of a billion are mistaken for each other are 1 in 10¹¹. */
  readonly table: FingerprintTable;
  private marks = new Uint8Array(0);

  constructor(expected: number) {
    this.table = new FingerprintTable(expected, 3);
  }

  get counts(): Counts {
    const { marks } = this;
    const totals = new Int32Array(4);
    for (let number = 0; number < this.table.size; number++) totals[marks[number]!]!++;
    const [, removed = 0, added = 0, kept = 0] = totals;
    return { old: kept + removed, new: kept + added, added, removed };
  }

  isOnlyIn(edition: Edition, number: number): boolean {
    return this.marks[number] === MARKS[edition];
  }

  add(edition: Edition, fingerprints: Int32Array, count: number): number[] {
    const numbers = this.table.numbersOf(fingerprints, count);
    if (this.marks.length < this.table.size) {
      const marks = new Uint8Array(2 * this.table.size);
      marks.set(this.marks);
      this.marks = marks;
    }
    const mark = MARKS[edition];
    for (const number of numbers) this.marks[number]! |= mark;
    return numbers;
  }
}
