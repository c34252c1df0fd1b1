/** The one pass over a dump's text. It goes through the UTF-8, as bytes are read faster than characters. */
import { ByteList } from "../../bytes/byte-list";
import type { Origin } from "../../bytes/decoders";
import { normalize } from "../characters";
import {
  ENDS_TOKEN,
  LATIN,
  LOOSE_SPACE,
  PUNCTUATION,
  QUOTING,
  RESERVED,
  SPACE,
  UNUSUAL,
} from "../traits";
import { escapeReserved, escapeSimple } from "../uri";

const BAR = 0x7c;
const CR = 0x0d;
const LF = 0x0a;
const TRAITS = Uint8Array.from({ length: 256 }, (_, byte) => traitOf(byte));

/** The place of a line's last token, counted from 0. It takes in all further bars. */
const LAST = 3;

/** Steps from line to line, and finds where each token stands and what traits it has. */
export class Scanner {
  readonly utf8 = new ByteList();
  bars = 0;
  /** Of the whole line. */
  traits = 0;
  /** By place: the byte before each token, and then the line's end. */
  readonly bounds = new Int32Array(LAST + 2);
  readonly tokenTraits = new Int32Array(LAST + 1);
  /** The same bounds in the text, which counts UTF-16 units. */
  private readonly textBounds = new Int32Array(LAST + 2);
  private lines = "";
  private nextLine = 0;
  /** By how much bytes outnumber UTF-16 units above the next line. */
  private surplus = 0;

  /** A scanner on this line. It is valid until the next is asked for. */
  static ofLine(text: string): Scanner {
    SHARED.load(text);
    SHARED.utf8.addByte(LF);
    SHARED.advance();
    // A line break within it is a blank like any other.
    return SHARED.length < text.length ? Scanner.ofLine(text.replace(/[\r\n]/g, " ")) : SHARED;
  }

  /** Goes before the first of some lines, each of which has its line end. */
  load(lines: string, origin?: Origin): void {
    this.lines = lines;
    this.nextLine = this.surplus = this.utf8.length = 0;
    if (origin?.text === lines) this.utf8.addBytes(origin.utf8);
    else this.utf8.addText(lines);
  }

  get text(): string {
    const { textBounds } = this;
    return this.lines.slice(textBounds[0]! + 1, textBounds[Math.min(this.bars, LAST) + 1]);
  }

  /** In UTF-16 units. */
  get length(): number {
    return this.textBounds[Math.min(this.bars, LAST) + 1]! - this.textBounds[0]! - 1;
  }

  get firstByte(): number {
    return this.utf8.bytes[this.bounds[0]! + 1]!;
  }

  /** The lines below this one. */
  get rest(): string {
    return this.lines.slice(this.nextLine - this.surplus);
  }

  get isNumbered(): boolean {
    return isNumberAt(this.utf8, this.bounds[0]! + 1);
  }

  get isNextNumbered(): boolean {
    return isNumberAt(this.utf8, this.nextLine);
  }

  /** Normalized, and empty if the line has none at that place. */
  token(place: number): string {
    if (place > this.bars) return "";
    const written = this.lines.slice(this.textBounds[place]! + 1, this.textBounds[place + 1]);
    return this.tokenTraits[place]! & (UNUSUAL | LOOSE_SPACE) ? normalize(written) : written;
  }

  /** Goes to the next line, if there is one. */
  advance(): boolean {
    const table = TRAITS;
    const { bounds, textBounds, tokenTraits } = this;
    const { bytes, length } = this.utf8;
    let { nextLine: at, surplus } = this;
    if (at >= length) return false;
    bounds[0] = at - 1;
    textBounds[0] = at - 1 - surplus;
    let bars = 0;
    let lineTraits = 0;
    let traits = 0;
    let byte: number;
    for (let start = at; ; at++) {
      let trait = table[(byte = bytes[at]!)]!;
      while (trait < SPACE) {
        traits |= trait;
        trait = table[(byte = bytes[++at]!)]!;
      }
      if (trait !== ENDS_TOKEN) {
        traits |= trait;
        if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
        else if (trait === SPACE && (at === start || table[bytes[at + 1]!]! & (SPACE | ENDS_TOKEN)))
          traits |= LOOSE_SPACE;
        continue;
      }
      const place = Math.min(bars, LAST);
      bounds[place + 1] = at;
      textBounds[place + 1] = at - surplus;
      tokenTraits[place] = traits;
      lineTraits |= traits;
      if (byte !== BAR) break;
      if (++bars <= LAST) traits = 0;
      start = at + 1;
    }
    this.bars = bars;
    this.traits = lineTraits;
    this.surplus = surplus;
    this.nextLine = byte === CR && at + 1 < length && bytes[at + 1] === LF ? at + 2 : at + 1;
    return true;
  }
}

const SHARED = new Scanner();

/** Five digits after at most two letters, as the numbers of GND, VIAF or Wikidata begin. */
function isNumberAt({ bytes, view, length }: ByteList, from: number): boolean {
  if (from >= length) return false;
  let at = from;
  while (at < from + 2 && isLetter(bytes[at]!)) at++;
  // Four at once: each byte of a digit is now below 10, and stays below 16 when 6 is added.
  const four = view.getInt32(at) ^ 0x30303030;
  return ((four | (four + 0x06060606)) & 0xf0f0f0f0) === 0 && (bytes[at + 4]! ^ 0x30) < 10;
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** Of a byte of UTF-8. The first of a character speaks for it, so the others count as Latin. */
function traitOf(byte: number): number {
  if (byte === BAR || byte === CR || byte === LF) return ENDS_TOKEN;
  if (byte >= 0x80) return byte < 0xc0 || (byte >= 0xc3 && byte <= 0xcb) ? LATIN : UNUSUAL;
  if (byte < 0x20 || byte === 0x7f) return UNUSUAL;
  const character = String.fromCharCode(byte);
  if (escapeSimple(character) === character) return 0;
  if (escapeReserved(character) === character) return RESERVED;
  if (character === " ") return SPACE;
  return character === '"' || character === "\\" ? QUOTING : PUNCTUATION;
}
