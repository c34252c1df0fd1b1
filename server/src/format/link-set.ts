import { Fingerprinter } from "./fingerprint";
import { FingerprintTable } from "./fingerprint-table";
import type { Header } from "./header";
import type { Link } from "./link";
import { sizeOf, type LinkRun } from "./link-run";

/** Numbers the distinct links of one dump in the order of their first appearance. */
export class LinkSet {
  private readonly table: FingerprintTable;

  /**
   * Room for the `expected` number of links spares the pauses in which the set grows. With
   * another `fingerprinter` the links may come from several dumps.
   */
  constructor(
    expected = 0,
    private readonly fingerprinter: Pick<Fingerprinter, "take"> = new Fingerprinter(),
  ) {
    this.table = new FingerprintTable(expected);
  }

  get size(): number {
    return this.table.size;
  }

  /** Adds the links, and gives those that are new. */
  takeNew<T extends Link>(links: readonly T[]): T[] {
    const areNew = this.addAll(links);
    return links.filter((_, index) => areNew[index]);
  }

  /** Adds the links, and tells of each whether it is new. */
  addAll(links: readonly Link[]): boolean[] {
    let next = this.size;
    return this.numbersOf(links).map((number) => number === next && ++next > 0);
  }

  /** The same for a run, with 1 for a new link. */
  addRun(run: LinkRun, header: Header): Uint8Array {
    return this.table.addAll(
      (this.fingerprinter as Fingerprinter).takeRun(run, header),
      sizeOf(run),
    );
  }

  /** The links' numbers. A new link gets the next free one. */
  numbersOf(links: readonly Link[]): number[] {
    return this.table.numbersOf(this.fingerprinter.take(links), links.length);
  }
}
