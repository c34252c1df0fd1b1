import { Fingerprinter } from "./fingerprint";
import type { Link } from "./link";
import { NumberList } from "./number-list";

/**
 * Numbers the distinct links of one dump in the order of their first appearance. It keeps
 * fingerprints in typed arrays: a `Set` of strings takes several times the memory, and fails at
 * 16.7 million entries.
 */
export class LinkSet {
  size = 0;
  private readonly fingerprinter = new Fingerprinter();
  /** Four words a link. */
  private readonly fingerprints = new NumberList();
  /**
   * A hash table with linear probing. A slot's low bits hold a link's number plus one. Its spare
   * high bits hold part of the fingerprint, which settles most comparisons without a look-up.
   */
  private slots: Int32Array;

  /** Room for the `expected` number of links spares the pauses in which the table grows. */
  constructor(expected = 0) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1024 + 1.5 * expected)));
  }

  /** Adds the link, and tells whether it is new. */
  add(link: Link): boolean {
    const next = this.size;
    return this.numberOf(link) === next;
  }

  /** The link's number, which is the next free one if the link is new. */
  numberOf(link: Link): number {
    this.fingerprinter.take(link);
    const fingerprint = this.fingerprinter.value;
    const { slots } = this;
    const mask = slots.length - 1;
    const tag = fingerprint[0]! & ~mask;
    let index = fingerprint[0]! & mask;
    for (let slot; (slot = slots[index]!) !== 0; index = (index + 1) & mask) {
      const number = (slot & mask) - 1;
      if ((slot & ~mask) === tag && this.matches(number, fingerprint)) return number;
    }
    for (let word = 0; word < 4; word++) this.fingerprints.push(fingerprint[word]!);
    slots[index] = tag | ++this.size;
    if (this.size > slots.length * 0.8) this.grow();
    return this.size - 1;
  }

  private matches(number: number, fingerprint: Int32Array): boolean {
    return fingerprint.every((word, index) => word === this.fingerprints.at(4 * number + index));
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let number = 0; number < this.size; number++) {
      const hash = this.fingerprints.at(4 * number);
      let index = hash & mask;
      while (slots[index] !== 0) index = (index + 1) & mask;
      slots[index] = (hash & ~mask) | (number + 1);
    }
  }
}
