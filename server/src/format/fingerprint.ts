import type { Link } from "./link";

const [C1, C2, C3, C4] = [0x239b961b, 0xab0e9789 | 0, 0x38b34ae5, 0xa1e38b93 | 0];

/**
 * 128-bit fingerprints of the links of one dump, with the mixing steps of MurmurHash3 (x86, 128)
 * and a random seed. Among n different links, two share one with odds of about n² / 2¹²⁹.
 */
export class Fingerprinter {
  private batch = new Int32Array(0);
  private readonly seed = Int32Array.from({ length: 4 }, () => Math.random() * 2 ** 32);
  private words = new Int32Array(256);
  private length = 0;

  /** Four words for each link. The next call overwrites them. */
  take(links: readonly Link[]): Int32Array {
    if (this.batch.length < 4 * links.length) this.batch = new Int32Array(8 * links.length);
    for (let index = 0; index < links.length; index++) {
      this.pack(links[index]!);
      this.mix(4 * index);
    }
    return this.batch;
  }

  private pack(link: Link): void {
    const { header, sourceFilling, targetFilling, annotation } = link;
    this.length = 0;
    this.append(sourceFilling);
    // What merely repeats the source or the header needs no second reading.
    this.append(targetFilling === sourceFilling ? "" : targetFilling);
    if (header.relationPattern) this.append(link.relation);
    else this.append(annotation === header.message ? "" : annotation);
    if (link.description !== "") this.append(link.description);
  }

  /** Packs two characters a word. A zero ends each text, as no token can hold that character. */
  private append(text: string): void {
    const needed = this.length + (text.length >> 1) + 4;
    if (needed > this.words.length) {
      const words = new Int32Array(2 * needed);
      words.set(this.words);
      this.words = words;
    }
    const { words } = this;
    let end = this.length;
    let index = 1;
    for (; index < text.length; index += 2) {
      words[end++] = text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16);
    }
    words[end++] = index === text.length ? text.charCodeAt(index - 1) : 0;
    this.length = end;
  }

  private mix(offset: number): void {
    const { words, length, seed, batch } = this;
    words[length] = words[length + 1] = words[length + 2] = 0;
    let a = seed[0]!;
    let b = seed[1]!;
    let c = seed[2]!;
    let d = seed[3]!;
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
    batch[offset] = a;
    batch[offset + 1] = b + a;
    batch[offset + 2] = c + a;
    batch[offset + 3] = d + a;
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
