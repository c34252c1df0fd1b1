/** UTF-8 that was once read as Windows-1252 or Latin-1, and saved that way. */
import { decodeUtf8 } from "../../bytes/decoders";
import { ACCIDENT, NEXT, WINDOWS_1252_EXTRAS } from "../../bytes/windows-1252";

/** Sequences that real text does not have, unlike `ß“` or `É…`. */
const TELLING = new RegExp(
  `[ÂÃ]${NEXT}|â[€\\x80]${NEXT}|(?<=[a-z])[ÄÅ]${NEXT}|(?:[ÎÏÐÑ]${NEXT}){2}`,
);
const SEQUENCE = new RegExp(
  `(?!${ACCIDENT.source})(?:[Â-ß]${NEXT}|[à-ï]${NEXT}{2}|[ð-ô]${NEXT}{3})`,
  "g",
);

export function findMojibake(text: string): RegExpExecArray | null {
  return TELLING.exec(text);
}

export function ungarble(text: string): string {
  return text.replace(SEQUENCE, (found) => decodeUtf8(Uint8Array.from(found, byteOf)) ?? found);
}

function byteOf(character: string): number {
  const extra = WINDOWS_1252_EXTRAS.indexOf(character);
  return extra < 0 ? character.charCodeAt(0) : 0x80 + extra;
}
