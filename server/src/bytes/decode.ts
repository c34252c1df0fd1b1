/** From bytes to text, in whatever encoding the file was saved. */
import { t } from "../basics/language";
import { MAX_LINE_LENGTH } from "../basics/limits";
import { Refusal } from "../basics/refusal";
import { quote } from "../basics/wording";
import {
  firstNonAscii,
  fixedDecoder,
  guessingDecoder,
  isLineEnd,
  markLine,
  type Decoder,
  type TextChunk,
} from "./decoders";
import {
  declaredEncoding,
  encodingNamed,
  markedEncoding,
  SIGNATURE_LENGTH,
  unmarkedUtf16,
} from "./encoding";
import { joinBytes, peek, totalOf, type Chunk, type Chunks } from "./input";

export type { TextChunk };

/** Small enough that all that is made of one chunk dies young. */
const CHUNK_LENGTH = 32 * 1024;

/** The text without its byte order mark, in small chunks. */
export async function* decode(chunks: Chunks, encoding?: string): AsyncGenerator<TextChunk> {
  const { first, all } = await peek(
    chunks,
    totalOf<Chunk>(SIGNATURE_LENGTH, (chunk) => chunk.length),
  );
  const opening = joinBytes(first.filter((chunk) => typeof chunk !== "string"));
  const decoder = byLines(decoderFor(opening.subarray(0, SIGNATURE_LENGTH), encoding));
  let isAtStart = true;
  for await (const whole of all) {
    for (let from = 0, to = 0; from < whole.length; from = to) {
      to += CHUNK_LENGTH;
      // A surrogate pair stays together.
      if (typeof whole === "string" && (whole.codePointAt(to - 1) ?? 0) > 0xffff) to++;
      const parts =
        typeof whole === "string"
          ? [{ text: whole.slice(from, to) }]
          : decoder(whole.subarray(from, to), false);
      yield* parts.map(withoutMark);
    }
  }
  yield* decoder(new Uint8Array(), true).map(withoutMark);

  function withoutMark(chunk: TextChunk): TextChunk {
    if (!isAtStart) return chunk;
    const text = chunk.text.replace(/^\uFEFF+/, "");
    isAtStart = text === "";
    return { ...chunk, text };
  }
}

/** A byte order mark wins over the user's word, that over an XML declaration, and that over a guess. */
function decoderFor(opening: Uint8Array, label: string | undefined): Decoder {
  const marked = markedEncoding(opening);
  const given = label === undefined ? undefined : new TextDecoder(label).encoding;
  const declared = declaredEncoding(opening);
  const utf16 = marked === "utf-8" ? undefined : (marked ?? unmarkedUtf16(opening));
  if (utf16) return fixedDecoder(utf16, marked !== undefined && /^utf-16/i.test(declared ?? ""));
  if (marked) return asDeclared(guessingDecoder, declared);
  if (given === "utf-8") return asDeclared(fixedDecoder(given, false), declared);
  if (given?.startsWith("utf-16") && opening.length > 0 && !opening.includes(0))
    throw new Refusal(
      t("This file is not UTF-16. Leave out --encoding, or name the right one."),
      0,
      "encoding",
    );
  if (given) return fixedDecoder(given, false);
  if (declared === undefined || /^(?:utf-?(?:8|16|32)|ucs|unicode)|ascii$/i.test(declared))
    return asDeclared(guessingDecoder, declared);
  const known = encodingNamed(declared);
  return known ? fixedDecoder(known, true) : asciiOnly(declared);
}

/** Marks where UTF-8 contradicts the declaration: at once for a wide encoding, and else beyond ASCII. */
function asDeclared(decoder: Decoder, declared: string | undefined): Decoder {
  if (declared === undefined || encodingNamed(declared) === "utf-8") return decoder;
  const isWide = /^(?:utf-?(?:16|32)|ucs|unicode)/i.test(declared);
  return (bytes, isLast) =>
    decoder(bytes, isLast).flatMap((chunk) => {
      const offset = isWide ? 0 : firstNonAscii(chunk.text.replace(/^\uFEFF/, " "));
      return chunk.foreign ? chunk : markLine([chunk], offset, { misdeclared: declared });
    });
}

/** Of an encoding that we cannot read, ASCII at least is sure. */
function asciiOnly(declared: string): Decoder {
  return (bytes, isLast) => {
    if (bytes.every((byte) => byte < 0x80)) return guessingDecoder(bytes, isLast);
    throw new Refusal(
      t(
        "The XML declares the encoding {0}, which cannot be read here. Have the file saved as UTF-8, or name its encoding with --encoding if the declaration is wrong.",
        quote(declared),
      ),
      0,
      "encoding",
    );
  };
}

/** Holds bytes back until their line is complete. */
function byLines(decoder: Decoder): Decoder {
  let held: Uint8Array[] = [];
  let heldLength = 0;
  return (bytes, isLast) => {
    let cut = isLast ? bytes.length : bytes.findLastIndex(isLineEnd) + 1;
    // XML may be all one line, so past the limit any character's end will do.
    if (cut === 0 && !isLast && heldLength > MAX_LINE_LENGTH) {
      cut = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
      if (cut < 0) cut = bytes.length;
    } else if (cut === 0 && !isLast) {
      held.push(bytes);
      heldLength += bytes.length;
      return [];
    }
    const lines = joinBytes([...held, bytes.subarray(0, cut)]);
    held = [bytes.subarray(cut)];
    heldLength = bytes.length - cut;
    return decoder(lines, isLast);
  };
}
