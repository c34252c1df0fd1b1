const [C1, C2, C3, C4] = [0x239b961b, 0xab0e9789 | 0, 0x38b34ae5, 0xa1e38b93 | 0];

/** The same for the whole process, so that any two fingerprints can be compared. No file can foresee it. */
const SEED = Int32Array.from({ length: 4 }, () => Math.random() * 2 ** 32);

/**
 * Makes 128-bit fingerprints of text, with the mixing steps of MurmurHash3 (x86, 128). Among n
 * different texts, two share one with odds of about n² / 2¹²⁹.
 */
export class Hasher {
  /** In characters. Setting it back keeps a start that the next text shares. */
  length = 0;
  private words = new Int32Array(256);
  private characters = new Uint16Array(this.words.buffer);

  append(text: string): void {
    const needed = this.length + text.length + 16;
    if (needed > this.characters.length) {
      const words = new Int32Array(needed);
      words.set(this.words);
      this.words = words;
      this.characters = new Uint16Array(words.buffer);
    }
    const { characters } = this;
    let end = this.length;
    for (let index = 0; index < text.length; index++) characters[end++] = text.charCodeAt(index);
    this.length = end;
  }

  /** A zero ends the text, as no token can hold that character. */
  appendWhole(text: string): void {
    this.append(text);
    this.characters[this.length++] = 0;
  }

  /** Writes four words at the offset. With the fingerprints of other texts as `seeds`, they stand for both. */
  digest(out: Int32Array, offset: number, seeds?: Int32Array): void {
    const { words } = this;
    this.characters[this.length] = 0;
    const length = (this.length + 1) >> 1;
    words[length] = words[length + 1] = words[length + 2] = 0;
    const seed = seeds ?? SEED;
    const from = seeds ? offset : 0;
    let a = seed[from]!;
    let b = seed[from + 1]!;
    let c = seed[from + 2]!;
    let d = seed[from + 3]!;
    for (let index = 0; index < length; index += 4) {
      a = (Math.imul(rotate(a ^ scramble(words[index]!, C1, 15, C2), 19) + b, 5) + 0x561ccd1b) | 0;
      b =
        (Math.imul(rotate(b ^ scramble(words[index + 1]!, C2, 16, C3), 17) + c, 5) + 0x0bcaa747) |
        0;
      c =
        (Math.imul(rotate(c ^ scramble(words[index + 2]!, C3, 17, C4), 15) + d, 5) + 0x96cd1c35) |
        0;
      d =
        (Math.imul(rotate(d ^ scramble(words[index + 3]!, C4, 18, C1), 13) + a, 5) + 0x32ac3b17) |
        0;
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
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function scramble(word: number, first: number, bits: number, second: number): number {
  return Math.imul(rotate(Math.imul(word, first), bits), second);
}

function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}
