/** How often each link stands in a document. It follows an edit by the sections that came and went. */
export class Occurrences {
  /** The number of links with, and without, their duplicates. */
  total = 0;
  distinct = 0;
  private counts = new Int32Array(0);
  private firsts = new Int32Array(0);
  private counted = new Set<Int32Array>();

  /** Each section gives its links' numbers, which are below `limit`, and -1 for its other entries. */
  update(sections: readonly Int32Array[], limit: number): void {
    if (this.counts.length < limit) {
      const counts = new Int32Array(limit + 4096);
      counts.set(this.counts);
      this.counts = counts;
      this.firsts = new Int32Array(counts.length);
    }
    const gone = this.counted;
    this.counted = new Set(sections);
    for (const numbers of sections) if (!gone.delete(numbers)) this.count(numbers, 1);
    for (const numbers of gone) this.count(numbers, -1);
  }

  has(number: number): boolean {
    return this.counts[number]! > 0;
  }

  /** A zero for each link's number. It is the same memory each time. */
  emptyTable(): Int32Array {
    return this.firsts.fill(0);
  }

  private count(numbers: Int32Array, step: 1 | -1): void {
    const { counts } = this;
    for (let index = 0; index < numbers.length; index++) {
      const number = numbers[index]!;
      if (number < 0) continue;
      const before = counts[number]!;
      counts[number] = before + step;
      this.total += step;
      if (before === 0 || before + step === 0) this.distinct += step;
    }
  }
}
