/** The same for the whole process, so that any two fingerprints can be compared. No file can foresee it. */
const SEED = Int32Array.from({ length: 4 }, () => Math.random() * 2 ** 32);

/**
 * Makes 128-bit fingerprints of text, with the mixing steps of MurmurHash3 (x86, 128). Among n
 * different texts, two share one with odds of about n² / 2¹²⁹.
 */
export class Hasher {
  /** In characters. Set it back to that of the start, to begin the next text. */
  length = 0;
  private words = new Int32Array(256);
  /** How many words of the start are mixed, and with what result. */
  private mixed = 0;
  private readonly state = SEED.slice();

  /** Packs two characters a word, and leaves zeros in the rest of the last word. */
  append(text: string): void {
    const needed = ((this.length + text.length) >> 1) + 8;
    if (needed > this.words.length) {
      const words = new Int32Array(2 * needed);
      words.set(this.words);
      this.words = words;
    }
    const { words } = this;
    let end = this.length >> 1;
    let index = 1;
    if (this.length & 1) {
      words[end] = (words[end]! & 0xffff) | (text === "" ? 0 : text.charCodeAt(0) << 16);
      end++;
      index++;
    }
    for (; index < text.length; index += 2)
      words[end++] = text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16);
    words[end] = index === text.length ? text.charCodeAt(index - 1) : 0;
    this.length += text.length;
  }

  /** A zero ends the text, as no token can hold that character. */
  appendWhole(text: string): void {
    this.append(text);
    this.length++;
  }

  /** Starts anew with text that many fingerprints begin with. It is mixed only once. */
  startWith(text: string): void {
    this.length = 0;
    this.append(text);
    this.state.set(SEED);
    this.mixed = 4 * (text.length >> 3);
    this.mix(0, this.mixed, this.state, 0);
  }

  /** Writes four words at the offset. With the fingerprints of `others`, they stand for both texts. */
  digest(out: Int32Array, offset: number, others?: Int32Array): void {
    const { words } = this;
    const length = (this.length + 1) >> 1;
    words[length] = words[length + 1] = words[length + 2] = 0;
    this.mix(this.mixed, length, out, offset);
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
    const { words, state } = this;
    let a = state[0]!;
    let b = state[1]!;
    let c = state[2]!;
    let d = state[3]!;
    // The rotations are written out, as the compiler gives up on inlining so many calls.
    for (let index = from, word; index < to; index += 4) {
      word = Math.imul(words[index]!, 0x239b961b);
      a ^= Math.imul((word << 15) | (word >>> 17), 0xab0e9789);
      a = (Math.imul(((a << 19) | (a >>> 13)) + b, 5) + 0x561ccd1b) | 0;
      word = Math.imul(words[index + 1]!, 0xab0e9789);
      b ^= Math.imul((word << 16) | (word >>> 16), 0x38b34ae5);
      b = (Math.imul(((b << 17) | (b >>> 15)) + c, 5) + 0x0bcaa747) | 0;
      word = Math.imul(words[index + 2]!, 0x38b34ae5);
      c ^= Math.imul((word << 17) | (word >>> 15), 0xa1e38b93);
      c = (Math.imul(((c << 15) | (c >>> 17)) + d, 5) + 0x96cd1c35) | 0;
      word = Math.imul(words[index + 3]!, 0xa1e38b93);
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
