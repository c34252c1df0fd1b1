/** The two ways from bytes to text. Each tells where the text may not be what the author wrote. */
import { t, translatable } from "../basics/language";
import { quote } from "../basics/wording";
import {
  ACCIDENT,
  decodeWindows1252,
  findImplausible,
  UTF8_CUT,
  UTF8_IN_WORD,
  UTF8_START,
} from "./windows-1252";

/** Text with the UTF-8 that it was decoded from. */
export interface Origin {
  readonly text: string;
  readonly utf8: Uint8Array;
}

export interface TextChunk {
  text: string;
  /** Spares a parser the way back to bytes, unless the chunk's text has been cut since. */
  origin?: Origin;
  /** Names the encoding if the chunk's first line is not UTF-8. */
  foreign?: string;
  /** Whether an XML declaration names that encoding, so that all programs read it. */
  isDeclared?: boolean;
  /** The encoding that an XML declaration names, if the first line shows the file to be UTF-8. */
  misdeclared?: string;
  /** Why the first line is probably not read as it was meant, and what to do. Such text is never saved. */
  doubt?: string;
}

/** It is given whole lines, where the encoding and their length allow that. */
export type Decoder = (bytes: Uint8Array, isLast: boolean) => TextChunk[];

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text with any byte order mark, or nothing for bytes that are not UTF-8. */
export let decodeUtf8 = (bytes: Uint8Array): string | undefined => {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
};

/** For a host that has a faster way. */
export function decodeUtf8With(faster: typeof decodeUtf8): void {
  decodeUtf8 = faster;
}

export function firstNonAscii(text: string): number {
  return text.search(/[^\0-\x7F]/);
}

/** Gives the last chunk's text a new chunk from the line of `offset` on, which says more. */
export function markLine(
  chunks: TextChunk[],
  offset: number,
  marks: Omit<TextChunk, "text">,
): TextChunk[] {
  const last = chunks.at(-1);
  if (!last || offset < 0) return chunks;
  const before = last.text.slice(0, offset);
  const cut = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
  const above = cut > 0 ? [{ ...last, text: last.text.slice(0, cut) }] : [];
  return [...chunks.slice(0, -1), ...above, { ...last, ...marks, text: last.text.slice(cut) }];
}

/** UTF-8, and Windows-1252 for each line that is not, because real files mix both. */
export const guessingDecoder: Decoder = (bytes) => {
  const whole = decodeUtf8(bytes);
  if (whole !== undefined && !NKO_AFTER_LATIN.test(whole))
    return withUtf16Doubt([{ text: whole, origin: { text: whole, utf8: bytes } }]);
  const chunks: TextChunk[] = [{ text: "" }];
  for (const line of linesOf(bytes)) {
    let text = asUtf8(line);
    const { foreign, doubt } = chunks.at(-1)!;
    if (text === undefined) {
      text = decodeWindows1252(line).replace(/^ï»¿/, "\uFEFF");
      const newDoubt = doubt ? undefined : (brokenUtf8Doubt(line, text) ?? guessDoubt(text));
      if (newDoubt || !foreign) chunks.push({ text: "", foreign: "windows-1252", doubt: newDoubt });
    }
    chunks.at(-1)!.text += text;
  }
  return withUtf16Doubt(chunks);
};

/** What `ß` and a mark make if they are taken for UTF-8. */
const NKO_AFTER_LATIN = /[A-Za-z][\u07C0-\u07FF]/;
const MIXED = translatable(
  "Part of the file is UTF-16 and part is not, as happens when text is appended with PowerShell. Make the file anew, in one encoding.",
);

function withUtf16Doubt(chunks: TextChunk[]): TextChunk[] {
  return chunks.flatMap((chunk) =>
    chunk.text.includes("\0")
      ? markLine([chunk], chunk.text.search(/\0[^\0]\0[^\0]\0/), { doubt: t(MIXED) })
      : chunk,
  );
}

/** No encoding reads a line that is UTF-8 in part, so naming one is no way out. */
function brokenUtf8Doubt(line: Uint8Array, text: string): string | undefined {
  const start = text.search(UTF8_START);
  const isUtf8Before =
    start > 0 &&
    firstNonAscii(asUtf8(line.subarray(0, start + line.length - text.length)) ?? "") >= 0;
  const cut = isUtf8Before ? start : text.search(UTF8_CUT);
  const offset = cut >= 0 ? cut : text.search(UTF8_IN_WORD);
  if (offset < 0) return undefined;
  // Other scripts' encodings give the same signs by chance.
  if (!isUtf8Before && findImplausible(text.replace(UTF8_IN_WORD, "e").replace(UTF8_CUT, "e")) >= 0)
    return undefined;
  const word = quote(wordAt(text, offset));
  return cut >= 0
    ? t(
        "This line seems to be UTF-8 that is cut off within a character, which gives {0}. Type that word again in an editor, and see whether more is missing.",
        word,
      )
    : t(
        "This line is partly UTF-8 and partly not, which gives {0}, so no encoding reads all of it. Type the line again in an editor, and save the file as UTF-8.",
        word,
      );
}

function guessDoubt(line: string): string | undefined {
  const offset = findImplausible(line);
  if (offset < 0) return undefined;
  return t(
    "The file is not UTF-8, and probably not Windows-1252 either, which gives {0}. Name its encoding with --encoding, such as windows-1250, windows-1251 or macintosh, or windows-1252 if that text is right.",
    quote(wordAt(line, offset)),
  );
}

/** The word around a character, to show how it was read. */
function wordAt(text: string, offset: number): string {
  const [before = ""] = /[^\s|"<>]*$/.exec(text.slice(Math.max(0, offset - 20), offset)) ?? [];
  const [after = ""] = /^.[^\s|"<>]*/s.exec(text.slice(offset, offset + 20)) ?? [];
  return before + after;
}

/** One encoding for the whole file, as its mark, its declaration or the user names it. */
export function fixedDecoder(encoding: string, isDeclared: boolean): Decoder {
  const lenient = new TextDecoder(encoding, { ignoreBOM: true });
  const strict = new TextDecoder(encoding, { ignoreBOM: true, fatal: true });
  const isUtf16 = encoding.startsWith("utf-16");
  const advice = isDeclared
    ? t("Correct the XML declaration, or name the right encoding with --encoding.")
    : t("Name the right encoding with --encoding, or leave that option out.");
  let hasDoubt = false;
  let hasNonAscii = false;

  function findDoubt(bytes: Uint8Array, text: string, isLast: boolean): [number, string] | [] {
    try {
      strict.decode(bytes, { stream: !isLast });
    } catch {
      return [
        text.indexOf("\uFFFD"),
        t("Some bytes are not {0}, so their characters are lost. {1}", encoding, advice),
      ];
    }
    if (isUtf16) {
      // Two ASCII digits make one rare Chinese character.
      const isMixed = /\d{6}|https?:/.test(decodeWindows1252(bytes));
      return isMixed ? [text.search(/[\u2000-\u7FFF]{3}/), t(MIXED)] : [];
    }
    if (encoding === "utf-8") return [];
    const word = findUtf8(bytes, !hasNonAscii, text.length === bytes.length);
    if (word !== undefined)
      return [
        firstNonAscii(text),
        t(
          "{0} is written in UTF-8, so it is garbled when it is read as {1}. {2}",
          quote(word),
          encoding,
          advice,
        ),
      ];
    // Catalogues mark words that do not count in sorting with two controls. Any other stands for a letter.
    let odd = text.replace(/\x98(.*?)\x9C/g, " $1 ").search(/[\x80-\x9F]/);
    if (odd < 0 && isDeclared && encoding === "windows-1252") odd = findImplausible(text);
    return odd < 0
      ? []
      : [
          odd,
          t(
            "The file is probably not {0}, which gives {1}. {2}",
            encoding,
            quote(wordAt(text, odd)),
            advice,
          ),
        ];
  }

  return (bytes, isLast) => {
    const text =
      encoding === "windows-1252"
        ? decodeWindows1252(bytes)
        : lenient.decode(bytes, { stream: !isLast });
    const [offset = 0, doubt] = hasDoubt ? [] : findDoubt(bytes, text, isLast);
    const differsAt = isUtf16 && text !== "" ? 0 : firstNonAscii(text);
    hasDoubt ||= doubt !== undefined;
    hasNonAscii ||= differsAt >= 0;
    const chunks = markLine([{ text }], encoding === "utf-8" ? -1 : differsAt, {
      foreign: encoding,
      isDeclared,
    });
    const above = text.length - chunks.at(-1)!.text.length;
    return doubt ? markLine(chunks, Math.max(0, offset - above), { doubt }) : chunks;
  };
}

/**
 * A word that is plainly UTF-8. Lines of an East Asian encoding are often valid UTF-8 by chance, so
 * there only a Latin word counts, unless all the file's first lines are valid.
 */
function findUtf8(bytes: Uint8Array, isFirst: boolean, isEightBit: boolean): string | undefined {
  const isSure = isFirst && decodeUtf8(bytes) !== undefined;
  const latin = /[A-Za-z][À-ž][a-z]/;
  const sign = isSure
    ? /[^\0-\x7F]/
    : isEightBit
      ? /[A-Za-z][À-ž]|[À-ž][a-z]|[^\0-\x7F]{2}/
      : latin;
  for (const line of linesOf(bytes)) {
    const text = asUtf8(line) ?? "";
    const offset = text.search(sign);
    if (offset >= 0) return wordAt(text, offset);
  }
  return undefined;
}

export function isLineEnd(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

function* linesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    while (to < bytes.length && !isLineEnd(bytes[to++]!));
    yield bytes.subarray(from, to);
  }
}

/** A look at the first byte above ASCII spares most failures, which are slow. */
function asUtf8(line: Uint8Array): string | undefined {
  const first = line.findIndex((byte) => byte >= 0x80);
  if (first < 0) return decodeUtf8(line);
  if (((line[first + 1] ?? 0) & 0xc0) !== 0x80) return undefined;
  const isAccident = firstNonAscii(decodeWindows1252(line).replace(ACCIDENT, "")) < 0;
  return isAccident ? undefined : decodeUtf8(line);
}
