/** A file that is read whole in order to be changed. It is saved as UTF-8, whatever it was. */
import { finish } from "../basics/work";
import { decode } from "../bytes/decode";
import { declareUtf8, markedEncoding } from "../bytes/encoding";
import { joinBytes, type Input } from "../bytes/input";
import { readDump, type ReadOptions } from "../format/dump";
import { isDecoding, type DecodingAside } from "../format/decoding";
import { TextBuffer } from "../format/editing/buffer";
import { Draft } from "../format/editing/draft";
import { isFatal, type Entry } from "../format/entries";
import { advance, lineStart } from "../format/position";
import { passGate, refusal, type Terms } from "./gate";

export class Revision {
  readonly draft: Draft;
  /** The encoding that the file has, or wrongly declares, if that is not UTF-8. */
  readonly oldEncoding: string | undefined;
  private readonly original: readonly string[];

  private constructor(
    text: string,
    /** As they are in the file. */
    readonly bytes: Uint8Array,
    private readonly decoded: DecodingAside | undefined,
    private readonly options: ReadOptions,
  ) {
    this.oldEncoding = decoded?.decoding.foreign ?? decoded?.decoding.misdeclared;
    this.original = new TextBuffer(text).chunks;
    this.draft = new Draft(this.original);
    const [declaration = ""] = /^<\?xml[^>]{0,200}>/.exec(text) ?? [];
    if (this.oldEncoding && declaration) {
      const range = {
        start: lineStart(0),
        end: advance(lineStart(0), text, 0, declaration.length),
      };
      this.draft.apply([{ range, newText: declareUtf8(declaration) }]);
    }
  }

  /** The input must be repeatable. */
  static async open(input: Input, options: ReadOptions): Promise<Revision> {
    let decoded: DecodingAside | undefined;
    // What cannot be read to its end is left alone, and is refused before it fills the memory.
    const look = (entries: readonly Entry[]): void => {
      for (const entry of entries) {
        if (entry.kind === "aside" && isDecoding(entry)) decoded = entry;
        if (isFatal(entry)) throw refusal(`${entry.detail}.`, entry.line, entry.reason);
      }
    };
    const dump = await readDump(input.open(), options);
    look(dump.head.entries);
    for await (const batch of dump.batches) look(batch);

    const parts: Uint8Array[] = [];
    for await (const part of input.open())
      parts.push(typeof part === "string" ? encoder.encode(part) : part);
    return new Revision(await textOf(parts, options.encoding), joinBytes(parts), decoded, options);
  }

  get isChanged(): boolean {
    return this.oldEncoding !== undefined || this.draft.changes().length > 0;
  }

  /** The bytes to save, once they have passed the gate. */
  async result(terms: Terms): Promise<Uint8Array[]> {
    const { decoded, original, draft, options } = this;
    const { chunks } = draft;
    const message = decoded?.decoding.doubt;
    const doubt = message === undefined ? undefined : { message, line: decoded?.line };
    finish(passGate({ chunks: original, dialect: options.dialect, doubt }, chunks, terms));
    const mark = markedEncoding(this.bytes) === "utf-8" ? ["\uFEFF"] : [];
    const bytes = [...mark, ...chunks].map((chunk) => encoder.encode(chunk));
    if ((await textOf(bytes)) !== chunks.join(""))
      throw refusal(
        "Saved as UTF-8, the text would be read differently. Make this change by hand.",
      );
    return bytes;
  }
}

const encoder = new TextEncoder();

async function textOf(bytes: Uint8Array[], encoding?: string): Promise<string> {
  const texts: string[] = [];
  for await (const { text } of decode(bytes, encoding)) texts.push(text);
  return texts.join("");
}
