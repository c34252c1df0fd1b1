const PAGE_BITS = 16;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** A list of 32-bit numbers off the JavaScript heap. It grows by pages, so it is never copied. */
export class NumberList {
  length = 0;
  private readonly pages: Int32Array[] = [];
  private page = new Int32Array(0);

  push(value: number): void {
    const offset = this.length++ & PAGE_MASK;
    if (offset === 0) this.pages.push((this.page = new Int32Array(PAGE_MASK + 1)));
    this.page[offset] = value;
  }

  pushFrom(values: Int32Array, from: number, to: number): void {
    const { page } = this;
    let offset = this.length & PAGE_MASK;
    const fits = offset > 0 && offset + to - from <= page.length;
    if (!fits) return values.subarray(from, to).forEach((value) => this.push(value));
    this.length += to - from;
    while (from < to) page[offset++] = values[from++]!;
  }

  at(index: number): number {
    return this.pages[index >>> PAGE_BITS]![index & PAGE_MASK]!;
  }
}
