import { ByteList } from "../bytes/byte-list";

/** The same for the whole process, so that any two fingerprints can be compared. No file can foresee it. */
const SEED = Int32Array.from({ length: 4 }, () => Math.random() * 2 ** 32);

/** So many bytes are mixed at a time. */
const BLOCK = 16;

/**
 * Makes 128-bit fingerprints of text, with the mixing steps of MurmurHash3 (x86, 128). Among n
 * different texts, two share one with odds of about n² / 2¹²⁹.
 */
export class Hasher {
  /** What is to be hashed. */
  readonly input = new ByteList();
  /** The length of the start that all texts share, how much of it is mixed, and with what result. */
  private start = 0;
  private mixed = 0;
  private readonly state = SEED.slice();

  /** Starts anew with text that many fingerprints begin with. It is mixed only once. */
  startWith(text: string): void {
    this.input.length = 0;
    this.input.addText(text);
    this.start = this.input.length;
    this.mixed = this.start - (this.start % BLOCK);
    this.state.set(SEED);
    this.mix(0, this.mixed, this.state, 0);
  }

  /**
   * Writes four words at the offset, and clears the input back to its start. With the fingerprints
   * of `others`, they stand for both texts.
   */
  digest(out: Int32Array, offset: number, others?: Int32Array): void {
    const { input } = this;
    const { length } = input;
    input.reserve(BLOCK);
    input.view.setFloat64(length, 0, true);
    input.view.setFloat64(length + 8, 0, true);
    this.mix(this.mixed, length, out, offset);
    input.length = this.start;
    let a = out[offset]!;
    let b = out[offset + 1]!;
    let c = out[offset + 2]!;
    let d = out[offset + 3]!;
    if (others) {
      a ^= others[offset]!;
      b ^= others[offset + 1]!;
      c ^= others[offset + 2]!;
      d ^= others[offset + 3]!;
    }
    a = (a + b + c + d + length) | 0;
    b = avalanche(b + a);
    c = avalanche(c + a);
    d = avalanche(d + a);
    a = (avalanche(a) + b + c + d) | 0;
    out[offset] = a;
    out[offset + 1] = b + a;
    out[offset + 2] = c + a;
    out[offset + 3] = d + a;
  }

  private mix(from: number, to: number, out: Int32Array, offset: number): void {
    const { state } = this;
    const { view } = this.input;
    let a = state[0]!;
    let b = state[1]!;
    let c = state[2]!;
    let d = state[3]!;
    // The rotations are written out, as the compiler gives up on inlining so many calls.
    for (let index = from, word; index < to; index += BLOCK) {
      word = Math.imul(view.getInt32(index, true), 0x239b961b);
      a ^= Math.imul((word << 15) | (word >>> 17), 0xab0e9789);
      a = (Math.imul(((a << 19) | (a >>> 13)) + b, 5) + 0x561ccd1b) | 0;
      word = Math.imul(view.getInt32(index + 4, true), 0xab0e9789);
      b ^= Math.imul((word << 16) | (word >>> 16), 0x38b34ae5);
      b = (Math.imul(((b << 17) | (b >>> 15)) + c, 5) + 0x0bcaa747) | 0;
      word = Math.imul(view.getInt32(index + 8, true), 0x38b34ae5);
      c ^= Math.imul((word << 17) | (word >>> 15), 0xa1e38b93);
      c = (Math.imul(((c << 15) | (c >>> 17)) + d, 5) + 0x96cd1c35) | 0;
      word = Math.imul(view.getInt32(index + 12, true), 0xa1e38b93);
      d ^= Math.imul((word << 18) | (word >>> 14), 0x239b961b);
      d = (Math.imul(((d << 13) | (d >>> 19)) + a, 5) + 0x32ac3b17) | 0;
    }
    out[offset] = a;
    out[offset + 1] = b;
    out[offset + 2] = c;
    out[offset + 3] = d;
  }
}

function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}
