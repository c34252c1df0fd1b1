/** From bytes to text, in whatever encoding the file was saved. */
import { joinBytes, peek, totalOf, type Chunk, type Chunks } from "./input";
import { MAX_LINE_LENGTH } from "../basics/limits";

export interface TextChunk {
  text: string;
  /** Names the encoding if the chunk's first line is not UTF-8. */
  foreign?: string;
}

interface Decoder {
  push(bytes: Uint8Array): TextChunk[];
  end(): TextChunk[];
}

/** Small enough that all that is made of one chunk dies young. */
const CHUNK_LENGTH = 32 * 1024;
const [LF, CR] = [0x0a, 0x0d];

export function isKnownEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== "";
  } catch {
    return false;
  }
}

/** The text without its byte order mark, in small chunks. */
export async function* decode(chunks: Chunks, encoding?: string): AsyncGenerator<TextChunk> {
  const { first, all } = await peek(
    chunks,
    totalOf<Chunk>(256, (chunk) => chunk.length),
  );
  const opening = joinBytes(first.filter((chunk) => typeof chunk !== "string")).subarray(0, 256);
  const decoder = decoderFor(opening, encoding);
  let isAtStart = true;
  for await (const whole of all) {
    for (let from = 0, to = 0; from < whole.length; from = to) {
      to += CHUNK_LENGTH;
      // A surrogate pair stays together.
      if (typeof whole === "string" && (whole.codePointAt(to - 1) ?? 0) > 0xffff) to++;
      const parts =
        typeof whole === "string"
          ? [{ text: whole.slice(from, to) }]
          : decoder.push(whole.subarray(from, to));
      yield* parts.map(withoutMark);
    }
  }
  yield* decoder.end().map(withoutMark);

  function withoutMark(chunk: TextChunk): TextChunk {
    if (!isAtStart) return chunk;
    const text = chunk.text.replace(/^\uFEFF+/, "");
    isAtStart = text === "";
    return { ...chunk, text };
  }
}

function decoderFor(opening: Uint8Array, label: string | undefined): Decoder {
  if (label !== undefined) return new FixedDecoder(label);
  const utf16 = detectUtf16(opening);
  if (utf16) return new FixedDecoder(utf16);
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(decodeWindows1252(opening))?.[1];
  const isUsable =
    declared !== undefined && !/^utf|ascii$/i.test(declared) && isKnownEncoding(declared);
  return isUsable ? new FixedDecoder(declared) : new LineDecoder();
}

/** By its mark, or else by the zero byte that stands beside each Latin letter. */
function detectUtf16(opening: Uint8Array): string | undefined {
  if (opening[0] === 0xff && opening[1] === 0xfe) return "utf-16le";
  if (opening[0] === 0xfe && opening[1] === 0xff) return "utf-16be";
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) =>
      opening.filter((byte, index) => byte === 0 && index % 2 === parity).length / opening.length,
  );
  if (odd > 0.25 && even < 0.05) return "utf-16le";
  return even > 0.25 && odd < 0.05 ? "utf-16be" : undefined;
}

/** Windows-1252 differs from Latin-1 in the bytes 0x80 to 0x9F, which stand for these. */
export const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

const latin1 = new TextDecoder("latin1");
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Node 20 reads this label as Latin-1, and so gets the bytes 0x80 to 0x9F wrong. */
function decodeWindows1252(bytes: Uint8Array): string {
  return latin1
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (found) => WINDOWS_1252_EXTRAS.charAt(found.charCodeAt(0) - 0x80));
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** One encoding for the whole file. */
class FixedDecoder implements Decoder {
  private readonly decoder: TextDecoder;

  constructor(label: string) {
    this.decoder = new TextDecoder(label, { ignoreBOM: true });
  }

  push(bytes: Uint8Array): TextChunk[] {
    const { encoding } = this.decoder;
    const text =
      encoding === "windows-1252"
        ? decodeWindows1252(bytes)
        : this.decoder.decode(bytes, { stream: true });
    const differsAt = encoding.startsWith("utf-16") ? 0 : text.search(/[^\0-\x7F]/);
    if (encoding === "utf-8" || differsAt < 0 || text === "") return [{ text }];
    const before = text.slice(0, differsAt);
    const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
    return [{ text: text.slice(0, lineStart) }, { text: text.slice(lineStart), foreign: encoding }];
  }

  end(): TextChunk[] {
    return [{ text: this.decoder.decode() }];
  }
}

/** UTF-8, and Windows-1252 for each line that is not, because real files mix both. */
class LineDecoder implements Decoder {
  private held: Uint8Array[] = [];
  private heldLength = 0;

  push(bytes: Uint8Array): TextChunk[] {
    let cut = bytes.findLastIndex((byte) => byte === LF || byte === CR) + 1;
    // XML may be all one line, so past the limit any character's end will do.
    if (cut === 0 && this.heldLength > MAX_LINE_LENGTH) {
      cut = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
      if (cut < 0) cut = bytes.length;
    } else if (cut === 0) {
      this.held.push(bytes);
      this.heldLength += bytes.length;
      return [];
    }
    const lines = joinBytes([...this.held, bytes.subarray(0, cut)]);
    this.held = [bytes.subarray(cut)];
    this.heldLength = bytes.length - cut;
    return decodeLines(lines);
  }

  end(): TextChunk[] {
    return decodeLines(joinBytes(this.held));
  }
}

function decodeLines(bytes: Uint8Array): TextChunk[] {
  const whole = decodeUtf8(bytes);
  if (whole !== undefined) return [{ text: whole }];
  const clean: TextChunk = { text: "" };
  const rest: TextChunk = { text: "", foreign: "windows-1252" };
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    let isAscii = true;
    for (let byte; to < bytes.length && (byte = bytes[to++]!) !== LF && byte !== CR;)
      isAscii &&= byte < 0x80;
    const line = bytes.subarray(from, to);
    const text = isAscii || startsCharacter(line) ? decodeUtf8(line) : undefined;
    if (text !== undefined && rest.text === "") clean.text += text;
    else rest.text += text ?? decodeWindows1252(line).replace(/^ï»¿/, "\uFEFF");
  }
  return [clean, rest];
}

/** Whether the first byte above ASCII could be UTF-8. It spares most failures, which are slow. */
function startsCharacter(line: Uint8Array): boolean {
  const next = line[line.findIndex((byte) => byte >= 0x80) + 1] ?? 0;
  return (next & 0xc0) === 0x80;
}
