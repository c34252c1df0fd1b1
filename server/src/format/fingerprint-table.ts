import { NumberList } from "../basics/number-list";

/** So many slots are fetched before they are needed. */
const AHEAD = 256;

/**
 * Numbers distinct fingerprints in the order of their first appearance. It keeps them in typed
 * arrays: a `Set` of strings takes several times the memory, and fails at 16.7 million entries.
 */
export class FingerprintTable {
  size = 0;
  private readonly fingerprints = new NumberList();
  /**
   * A hash table with linear probing. A slot's low bits hold a number plus one. Its spare high
   * bits hold part of the fingerprint, which settles most comparisons without a look-up.
   */
  private slots: Int32Array;

  /**
   * Room for the `expected` number spares the pauses in which the table grows. Of the four words
   * of a fingerprint, the first `width` count.
   */
  constructor(
    expected = 0,
    private readonly width = 4,
  ) {
    this.slots = emptySlots(2 ** Math.ceil(Math.log2(1024 + 1.3 * Math.min(expected, 2e7))));
  }

  /** The numbers of a batch's first fingerprints. A new one gets the next free number. */
  numbersOf(batch: Int32Array, count: number): number[] {
    while (this.size + count > this.slots.length * 0.8) this.grow();
    const numbers = new Array<number>(count);
    for (let index = 0; index < count; index++) {
      if (index % AHEAD === 0) this.prefetch(batch, index, numbers);
      numbers[index] = this.insert(batch, 4 * index);
    }
    return numbers;
  }

  /** The number of the fingerprint at this offset, or -1. */
  find(batch: Int32Array, offset: number): number {
    return (this.slots[this.slotOf(batch, offset)]! & (this.slots.length - 1)) - 1;
  }

  findAll(batch: Int32Array, count: number): number[] {
    const numbers = new Array<number>(count);
    for (let index = 0; index < count; index++) {
      if (index % AHEAD === 0) this.prefetch(batch, index, numbers);
      numbers[index] = this.find(batch, 4 * index);
    }
    return numbers;
  }

  /** Waiting for memory is most of the cost. In a loop this short, the processor fetches many slots at once. */
  private prefetch(batch: Int32Array, from: number, fetched: number[]): void {
    const { slots } = this;
    const to = Math.min(from + AHEAD, fetched.length);
    for (let index = from; index < to; index++)
      fetched[index] = slots[batch[4 * index]! & (slots.length - 1)]!;
  }

  private insert(batch: Int32Array, offset: number): number {
    const { slots, fingerprints, width } = this;
    const mask = slots.length - 1;
    const index = this.slotOf(batch, offset);
    if (slots[index] !== 0) return (slots[index]! & mask) - 1;
    fingerprints.pushFrom(batch, offset, offset + width);
    slots[index] = (batch[offset]! & ~mask) | ++this.size;
    return this.size - 1;
  }

  /** Where the fingerprint is, or else the empty slot where it belongs. */
  private slotOf(batch: Int32Array, offset: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const tag = batch[offset]! & ~mask;
    let index = batch[offset]! & mask;
    for (let slot; (slot = slots[index]!) !== 0; index = (index + 1) & mask) {
      if ((slot & ~mask) === tag && this.matches((slot & mask) - 1, batch, offset)) break;
    }
    return index;
  }

  private matches(number: number, batch: Int32Array, offset: number): boolean {
    const { fingerprints, width } = this;
    for (let word = 0; word < width; word++) {
      if (batch[offset + word] !== fingerprints.at(width * number + word)) return false;
    }
    return true;
  }

  private grow(): void {
    const slots = (this.slots = emptySlots(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let number = 0; number < this.size; number++) {
      const hash = this.fingerprints.at(this.width * number);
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
