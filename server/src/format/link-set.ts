import { Fingerprinter, RunFingerprinter } from "./fingerprint";
import { FingerprintTable } from "./fingerprint-table";
import type { Link } from "./link";
import { sizeOf, type LinkRun } from "./link-run";

/** Numbers the distinct links of one dump in the order of their first appearance. */
export class LinkSet {
  private readonly table: FingerprintTable;
  private runFingerprinter: RunFingerprinter | undefined;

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
    return this.add(this.fingerprinter.take(links), links.length);
  }

  /** The same for a run, in a set for one dump. */
  addRun(run: LinkRun): boolean[] {
    this.runFingerprinter ??= new RunFingerprinter(run.header);
    return this.add(this.runFingerprinter.take(run), sizeOf(run));
  }

  /** The links' numbers. A new link gets the next free one. */
  numbersOf(links: readonly Link[]): number[] {
    return this.table.numbersOf(this.fingerprinter.take(links), links.length);
  }

  private add(fingerprints: Int32Array, count: number): boolean[] {
    let next = this.size;
    const numbers = this.table.numbersOf(fingerprints, count);
    const areNew = new Array<boolean>(count);
    for (let index = 0; index < count; index++)
      areNew[index] = numbers[index] === next && ++next > 0;
    return areNew;
  }
}
