import { Fingerprinter } from "./fingerprint";
import { FingerprintTable } from "./fingerprint-table";
import type { Link } from "./link";

/** Numbers the distinct links of one dump in the order of their first appearance. */
export class LinkSet {
  private readonly fingerprinter = new Fingerprinter();
  private readonly table: FingerprintTable;

  /** Room for the `expected` number of links spares the pauses in which the set grows. */
  constructor(expected = 0) {
    this.table = new FingerprintTable(expected);
  }

  get size(): number {
    return this.table.size;
  }

  /** Adds the links, and tells of each whether it is new. */
  addAll(links: readonly Link[]): boolean[] {
    let next = this.size;
    return this.numbersOf(links).map((number) => number === next && ++next > 0);
  }

  /** The links' numbers. A new link gets the next free one. */
  numbersOf(links: readonly Link[]): number[] {
    return this.table.numbersOf(this.fingerprinter.take(links), links.length);
  }
}
