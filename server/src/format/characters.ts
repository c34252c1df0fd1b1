/** Which characters BEACON allows, and how it normalizes text. */

/** All that is outside the specification's CHAR rule: controls, lone surrogates, non-characters. */
export const DISALLOWED =
  /(?:[\0-\x08\v\f\x0E-\x1F\x7F-\x9F\p{Surrogate}]|(?![\uFDD0-\uFDEF])\p{Noncharacter_Code_Point})/gu;

/** Below U+0300 nothing combines, so text of these characters needs only its blanks tidied. */
const BEYOND_LATIN = /[^\t\n\r -~\xA0-\u02FF]/;
const UNTIDY = /[^ -~\xA0-\u02FF]|^ | $| {2}/;

/** A token or value as the format reads it: allowed characters only, single blanks, NFC. */
export function normalize(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return tidyBlanks(BEYOND_LATIN.test(text) ? compose(removeDisallowed(text)) : text);
}

/** A token from a syntax that, unlike BEACON text, can hold bars and line breaks. */
export function readToken(value: string | undefined): string {
  if (!value) return "";
  return normalize(value.includes("|") ? value.replaceAll("|", "%7C") : value);
}

/** Ordering a run of combining marks takes quadratic time, so absurd runs go piece by piece. */
function compose(text: string): string {
  return text.length < 256
    ? text.normalize("NFC")
    : text
        .split(/(?<=\p{M})(\p{M}{64})/u)
        .map((part) => part.normalize("NFC"))
        .join("");
}

export function removeDisallowed(text: string): string {
  return text.replace(DISALLOWED, "");
}

/** Not `String.trim`: to BEACON a no-break space is no whitespace. */
export function tidyBlanks(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
}

export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0a || code === 0x0d;
}

/** The offset of the first character from `offset` on that is no blank. */
export function skipBlanks(text: string, offset = 0): number {
  while (isBlank(text.charCodeAt(offset))) offset++;
  return offset;
}
