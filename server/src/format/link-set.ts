import { Fingerprinter } from "./fingerprint";
import type { Link } from "./link";
import { NumberList } from "../basics/number-list";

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
    this.slots = emptySlots(2 ** Math.ceil(Math.log2(1024 + 1.3 * Math.min(expected, 2e7))));
  }

  /** Adds the links, and tells of each whether it is new. */
  addAll(links: readonly Link[]): boolean[] {
    let next = this.size;
    return this.numbersOf(links).map((number) => number === next && ++next > 0);
  }

  /** The links' numbers. A new link gets the next free one. */
  numbersOf(links: readonly Link[]): number[] {
    while (this.size + links.length > this.slots.length * 0.8) this.grow();
    const { slots } = this;
    const batch = this.fingerprinter.take(links);
    // Waiting for memory is most of the cost. In a loop this short, the processor fetches many slots at once.
    const numbers = links.map((_, index) => slots[batch[4 * index]! & (slots.length - 1)]!);
    for (let index = 0; index < numbers.length; index++)
      numbers[index] = this.insert(batch, 4 * index);
    return numbers;
  }

  private insert(batch: Int32Array, offset: number): number {
    const { slots, fingerprints } = this;
    const mask = slots.length - 1;
    const tag = batch[offset]! & ~mask;
    let index = batch[offset]! & mask;
    for (let slot; (slot = slots[index]!) !== 0; index = (index + 1) & mask) {
      const number = (slot & mask) - 1;
      if ((slot & ~mask) === tag && this.matches(number, batch, offset)) return number;
    }
    for (let word = 0; word < 4; word++) fingerprints.push(batch[offset + word]!);
    slots[index] = tag | ++this.size;
    return this.size - 1;
  }

  private matches(number: number, batch: Int32Array, offset: number): boolean {
    for (let word = 0; word < 4; word++) {
      if (batch[offset + word] !== this.fingerprints.at(4 * number + word)) return false;
    }
    return true;
  }

  private grow(): void {
    const slots = (this.slots = emptySlots(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let number = 0; number < this.size; number++) {
      const hash = this.fingerprints.at(4 * number);
      let index = hash & mask;
      while (slots[index] !== 0) index = (index + 1) & mask;
      slots[index] = (hash & ~mask) | (number + 1);
    }
  }
}

/** Fresh memory is mapped far faster when it is first written in order. */
function emptySlots(length: number): Int32Array {
  return new Int32Array(length).fill(0);
}
