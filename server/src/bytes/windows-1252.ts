/** The encoding that 8-bit text is taken for, and the signs that it is another. */

/** Windows-1252 differs from Latin-1 in the bytes 0x80 to 0x9F, which stand for these. */
export const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

const latin1 = new TextDecoder("latin1");

/** Node 20 reads this label as Latin-1, and so gets the bytes 0x80 to 0x9F wrong. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return latin1
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (found) => WINDOWS_1252_EXTRAS.charAt(found.charCodeAt(0) - 0x80));
}

const HIGH = "[^\\0-\\x7F\\xA0\\xAD…–—·•‘’´„“”«»]";
const SIGN = "[€‚ƒ„†‡ˆ‰‹“”˜™›¡-©¬®¯±-³¶¸¹¼-¿÷]";
const IMPLAUSIBLE = new RegExp(
  [
    // Bytes that it does not have.
    "[\\x81\\x8D\\x8F\\x90\\x9D]",
    // A word without a plain letter, as Cyrillic, Greek and East Asian text give: `Ïóøêèí`.
    `${HIGH}{4}|(?<![A-Za-z]|${HIGH})[À-ÿ]{3}(?![A-Za-z]|${HIGH})`,
    // A sign or a capital within a word, as Polish, DOS and Mac text give: `Wa³êsa`, `M”ller`, `MŸller`.
    `\\p{L}${SIGN}\\p{Ll}|[a-z][À-ÖØ-ÞŠŒŽŸ][a-z]|[A-Z][ŠŽŸ][a-z]{2}`,
    // Letters in places where no language has them: `Bšll`, `™sterreich`, `Strau§`, `Kraœiñski`.
    "[B-DF-HJ-NQ-TW-Z]š[b-df-hj-np-tv-z]|[™¯¬ˆ˜‰£¥][a-z]{3}|[a-z]§(?![ \\xA0]?[\\d§])|ñ[cks]",
  ].join("|"),
  "u",
);

/** Where text that was read as Windows-1252 looks like no Western language, or -1. */
export function findImplausible(text: string): number {
  return text.search(IMPLAUSIBLE);
}

/** A byte that continues a character of UTF-8. */
export const NEXT = `[\\x80-\\xBF${WINDOWS_1252_EXTRAS}]`;

/** What a Latin word's letter, or a dash or quotation mark, gives if it was UTF-8. */
export const UTF8_IN_WORD = new RegExp(`(?:Ã|(?<=[a-z])[ÄÅ]|[ÄÅ](?=.[a-z])|â€)${NEXT}`, "g");
/** The same without its last byte, at the end of a token. */
export const UTF8_CUT = /(?:[ÂÃ]|(?<=[a-z])[ÄÅ]|â€)(?=[|\r\n]|$)/g;
/** What may be the first bytes of any character, at the end of a line. */
export const UTF8_START = new RegExp(`(?:[Â-ô]|[à-ô]${NEXT}|[ð-ô]${NEXT}{2})[\\r\\n]?$`);

/** A word's last letter and a mark behind it, as in `Gauß–Weber`, can be valid UTF-8 by accident. */
export const ACCIDENT = /(?:(?<=[A-Za-z])ß|(?<=[A-Z])[É-Þ])[…†‡‘’“”–—›‹«»°®´\xA0\xAD]/g;
