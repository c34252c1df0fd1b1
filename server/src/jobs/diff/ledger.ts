/** What a diff remembers of two editions: a few numbers for each link, and no text. */
import { NumberList } from "../../basics/number-list";
import { Comparison, type Edition } from "../../format/comparison";
import { FullFingerprinter } from "../../format/fingerprint";
import type { Link } from "../../format/link";

/** Give it all of the new edition, and then the old one. */
export class Ledger {
  readonly comparison: Comparison;
  /** By a link's number: that of its source, and a word of the fingerprint of source and target. */
  readonly sources = new NumberList();
  readonly ends = new NumberList();
  /** Numbers in pairs: an old link, and the new one that its tokens give under the new header. */
  readonly moves = new NumberList();
  /** The places, among all links of an edition, of those that got no new number. One bit each. */
  private readonly repeats = { old: new Bits(), new: new Bits() };
  private firstOld = 0;
  private readonly fingerprinter = new FullFingerprinter();

  constructor(expectedLinks: number) {
    this.comparison = new Comparison(expectedLinks);
  }

  /** `moved` are the same links as the new header would build them. */
  add(edition: Edition, batch: readonly Link[], moved?: readonly Link[]): void {
    const { links, sources, ends } = this.comparison.add(edition, batch);
    const twins =
      moved && this.comparison.links.table.findAll(this.fingerprinter.take(moved), moved.length);
    const repeats = this.repeats[edition];
    for (let index = 0; index < links.length; index++) {
      const isRepeat = links[index] !== this.sources.length;
      repeats.push(isRepeat);
      if (isRepeat) continue;
      this.sources.push(sources[index]!);
      this.ends.push(ends[4 * index]!);
      const twin = twins?.[index] ?? -1;
      if (twin < 0) continue;
      this.moves.push(links[index]!);
      this.moves.push(twin);
    }
    if (edition === "new") this.firstOld = this.sources.length;
  }

  /** For reading an edition again: each call gives the next link's number, or -1 if it had one before. */
  replay(edition: Edition): () => number {
    const repeats = this.repeats[edition];
    let place = 0;
    let number = edition === "old" ? this.firstOld : 0;
    return () => (repeats.at(place++) ? -1 : number++);
  }
}

class Bits {
  private readonly words = new NumberList();
  private last = 0;
  private length = 0;

  push(isSet: boolean): void {
    if (isSet) this.last |= 1 << this.length;
    if (++this.length % 32 !== 0) return;
    this.words.push(this.last);
    this.last = 0;
  }

  at(index: number): boolean {
    const word = index >>> 5 < this.words.length ? this.words.at(index >>> 5) : this.last;
    return (word & (1 << index)) !== 0;
  }
}
