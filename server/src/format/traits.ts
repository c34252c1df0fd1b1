/**
 * What a token's characters call for, as bits. One pass over a line finds them, and spares most
 * tokens every later look: what has none of the traits that a job cares about is copied as it is.
 */
import { escapeReserved, escapeSimple } from "./uri";

/** URIs may hold it, but `{ID}` escapes it. */
export const RESERVED = 1;
/** Other printable ASCII that `{+ID}` may escape too. */
export const PUNCTUATION = 2;
/** A quotation mark or a backslash, which JSON and RDF escape. */
export const QUOTING = 4;
export const SPACE = 8;
/** A space that normalizing removes. */
export const LOOSE_SPACE = 16;
/** From U+00C0 to U+02FF, where nothing is disallowed and nothing combines. */
export const LATIN = 32;
/** A control character, or any other beyond ASCII. */
export const UNUSUAL = 64;

/** The traits of text that is normalized as it stands, and needs no escape in a string. */
export const PLAIN_TEXT = RESERVED | PUNCTUATION | SPACE | LATIN;

/** Of a byte of UTF-8. The first of a character speaks for it, so the others count as Latin. */
export function traitOf(byte: number): number {
  if (byte >= 0x80) return byte < 0xc0 || (byte >= 0xc3 && byte <= 0xcb) ? LATIN : UNUSUAL;
  if (byte < 0x20 || byte === 0x7f) return UNUSUAL;
  const character = String.fromCharCode(byte);
  if (escapeSimple(character) === character) return 0;
  if (escapeReserved(character) === character) return RESERVED;
  if (character === " ") return SPACE;
  return character === '"' || character === "\\" ? QUOTING : PUNCTUATION;
}
