/** Bytes are copied a word at a time, so a copy reads and writes up to this many beyond its end. */
const WORD = 8;

const encoder = new TextEncoder();

/** UTF-8 in a buffer that grows, and is used again once `length` is set back. */
export class ByteList {
  length = 0;
  /** The whole buffer. It has a word to spare, and is replaced as the list grows. */
  bytes: Uint8Array<ArrayBuffer>;
  view: DataView;

  constructor(room = 256) {
    this.bytes = new Uint8Array(room + WORD);
    this.view = new DataView(this.bytes.buffer);
  }

  static of(text: string): ByteList {
    const list = new ByteList(text.length);
    list.addText(text);
    return list;
  }

  /** Valid until the list changes. */
  get content(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  addByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  addBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Whether a stretch of this list is the same as one of another. */
  holds(from: number, to: number, other: ByteList, otherFrom: number, otherTo: number): boolean {
    if (to - from !== otherTo - otherFrom) return false;
    while (from < to) if (this.bytes[from++] !== other.bytes[otherFrom++]) return false;
    return true;
  }

  /** Short text is encoded here up to U+07FF, as a call of the encoder costs as much as two dozen characters. */
  addText(text: string): void {
    if (text.length > 24) return this.encode(text);
    this.reserve(2 * text.length);
    const { bytes } = this;
    let { length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x800) return this.encode(text);
      if (code >= 0x80) bytes[length++] = 0xc0 | (code >> 6);
      bytes[length++] = code < 0x80 ? code : 0x80 | (code & 0x3f);
    }
    this.length = length;
  }

  /** Makes room for so many more bytes. */
  reserve(count: number): void {
    if (this.length + count + WORD > this.bytes.length) this.grow(count);
  }

  private encode(text: string): void {
    this.reserve(3 * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  private grow(count: number): void {
    const { content } = this;
    this.bytes = new Uint8Array(2 * this.length + count + WORD);
    this.bytes.set(content);
    this.view = new DataView(this.bytes.buffer);
  }
}

/**
 * Copies between the views of two lists, and gives the end in the second. For the short stretches of
 * a link this is several times as fast as `set`. No UTF-8 spells a NaN, whose bits might not survive.
 */
export function copyWords(
  source: DataView,
  from: number,
  to: number,
  view: DataView,
  at: number,
): number {
  const shift = at - from;
  for (; from < to; from += WORD)
    view.setFloat64(from + shift, source.getFloat64(from, true), true);
  return to + shift;
}
