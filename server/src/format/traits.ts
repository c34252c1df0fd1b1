/**
 * What a token's characters call for, as bits. One pass over a line finds them, and spares most
 * tokens every later look: what has none of the traits that a job cares about is copied as it is.
 * This file imports nothing, so that the bundler writes its numbers into the scanner's loop.
 */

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
/** A bar or a line end. */
export const ENDS_TOKEN = 128;

/** The traits of text that is normalized as it stands, and needs no escape in a string. */
export const PLAIN_TEXT = RESERVED | PUNCTUATION | SPACE | LATIN;
