/** A file that is read in order to be changed. It is saved as UTF-8, whatever it was. */
import { t } from "../basics/language";
import { inMemory, type Spool } from "../basics/spool";
import { finish } from "../basics/work";
import { decode, type TextChunk } from "../bytes/decode";
import { declareUtf8, markedEncoding } from "../bytes/encoding";
import { encoded, joinBytes, peek, totalOf, type Input } from "../bytes/input";
import { readDump, type ReadOptions } from "../format/dump";
import { isDecoding, type DecodingAside } from "../format/decoding";
import { TextBuffer } from "../format/editing/buffer";
import type { Revisable } from "../format/editing/draft";
import { SpooledDraft } from "../format/editing/spooled-draft";
import { isFatal, type Entry } from "../format/entries";
import { advance, lineStart } from "../format/position";
import { passGate, refusal, type Terms } from "./gate";

/** XML may be all one line, and a line is edited in memory. */
const MAX_REWRITTEN_LINE_LENGTH = 64 * 1024 * 1024;

export class Revision {
  /** The encoding that the file has, or wrongly declares, if that is not UTF-8. */
  readonly oldEncoding: string | undefined;

  private constructor(
    private readonly original: Spool,
    readonly draft: Revisable,
    private readonly hasMark: boolean,
    private readonly decoded: DecodingAside | undefined,
    private readonly options: ReadOptions,
  ) {
    this.oldEncoding = decoded?.decoding.foreign ?? decoded?.decoding.misdeclared;
    const [text = ""] = original;
    const [declaration = ""] = /^<\?xml[^>]{0,200}>/.exec(text) ?? [];
    if (this.oldEncoding && declaration) {
      const range = {
        start: lineStart(0),
        end: advance(lineStart(0), text, 0, declaration.length),
      };
      draft.apply([{ range, newText: declareUtf8(declaration) }]);
    }
  }

  /** The input must be repeatable. */
  static async open(
    input: Input,
    options: ReadOptions,
    newSpool = inMemory,
    draftOf = (text: Spool): Revisable => new SpooledDraft(text, newSpool),
  ): Promise<Revision> {
    let decoded: DecodingAside | undefined;
    // What cannot be read to its end is left alone, and is refused before it fills the disk.
    const look = (entries: readonly Entry[]): void => {
      for (const entry of entries) {
        if (entry.kind === "aside" && isDecoding(entry)) decoded = entry;
        if (isFatal(entry)) throw refusal(`${entry.detail}.`, entry.line, entry.reason);
      }
    };
    const dump = await readDump(input.open(), options);
    look(dump.head.entries);
    for await (const batch of dump.batches) look(batch);

    const hasThree = totalOf<Uint8Array>(3, ({ length }) => length);
    const { first, all } = await peek(encoded(input.open()), hasThree);
    const hasMark = markedEncoding(joinBytes(first)) === "utf-8";
    const text = newSpool();
    for await (const page of pagesOf(decode(all, options.encoding))) text.push(page);
    return new Revision(text, draftOf(text), hasMark, decoded, options);
  }

  async isChanged(): Promise<boolean> {
    return this.oldEncoding !== undefined || !(await isSame(this.original, this.draft.chunks));
  }

  /** The bytes to save, once they have passed the gate. */
  async result(terms: Terms): Promise<Iterable<Uint8Array>> {
    const { decoded, original, draft, options, hasMark } = this;
    const { chunks } = draft;
    const message = decoded?.decoding.doubt;
    const doubt = message === undefined ? undefined : { message, line: decoded?.line };
    finish(passGate({ chunks: original, dialect: options.dialect, doubt }, chunks, terms));
    function* bytes(): Generator<Uint8Array> {
      if (hasMark) yield encoder.encode("\uFEFF");
      for (const chunk of chunks) yield encoder.encode(chunk);
    }
    if (!(await isSame(textsOf(decode(bytes())), chunks)))
      throw refusal(
        t("Saved as UTF-8, the text would be read differently. Make this change by hand."),
      );
    return bytes();
  }
}

const encoder = new TextEncoder();

/** The text in pages of whole lines. */
async function* pagesOf(chunks: AsyncIterable<TextChunk>): AsyncGenerator<string> {
  let open = "";
  for await (const { text } of chunks) {
    if ((open += text).length >= MAX_REWRITTEN_LINE_LENGTH)
      throw refusal(
        t("A line reaches the limit of 64 MiB. Put each link on a line of its own."),
        undefined,
        "limit-exceeded",
      );
    if (!/[\r\n]/.test(text)) continue;
    const pages = new TextBuffer(open).chunks;
    open = pages.pop()!;
    yield* pages;
  }
  yield open;
}

async function* textsOf(chunks: AsyncIterable<TextChunk>): AsyncGenerator<string> {
  for await (const { text } of chunks) yield text;
}

/** Whether two texts are the same, wherever their chunks end. */
async function isSame(
  one: AsyncIterable<string> | Iterable<string>,
  other: Iterable<string>,
): Promise<boolean> {
  const chunks = other[Symbol.iterator]();
  let ahead = "";
  const readAhead = (length: number): string => {
    for (let next; ahead.length < length && !(next = chunks.next()).done;) ahead += next.value;
    return ahead.slice(0, length);
  };
  for await (const text of one) {
    if (readAhead(text.length) !== text) return false;
    ahead = ahead.slice(text.length);
  }
  return readAhead(1) === "";
}
