/** A file that is read whole in order to be changed, by `check --fix` or `format`. */
import { decode } from "../bytes/decode";
import { readDump, refuseFatal, type ReadOptions } from "../format/dump";
import { TextBuffer } from "../format/editing/buffer";
import { Draft } from "../format/editing/draft";
import { repeatable, type Chunk } from "../bytes/input";
import { Refusal } from "../basics/refusal";
import { declareUtf8 } from "../format/xml/markup";
import { fileInput, isPacked } from "./read-file";
import { replaceFile } from "./write-file";

export class Revision {
  readonly draft: Draft;

  private constructor(
    readonly path: string,
    readonly text: string,
    /** Set if the file is not UTF-8, as it will be once it is saved. */
    readonly foreignEncoding: string | undefined,
    private readonly hasMark: boolean,
  ) {
    this.draft = new Draft(new TextBuffer(text).chunks);
  }

  static async open(path: string, options: ReadOptions): Promise<Revision> {
    const input = await repeatable(fileInput(path));
    // What cannot be read to its end is left alone, and is refused before it fills the memory.
    const dump = await readDump(input.open(), options);
    refuseFatal(dump.head.entries);
    for await (const batch of dump.batches) refuseFatal(batch);

    let first: Chunk | undefined;
    for await (first of input.open()) break;
    const hasMark = first?.[0] === 0xef && first[1] === 0xbb && first[2] === 0xbf;
    const texts: string[] = [];
    let foreignEncoding: string | undefined;
    for await (const { text, foreign } of decode(input.open(), options.encoding)) {
      texts.push(text);
      foreignEncoding ??= foreign;
    }
    return new Revision(path, texts.join(""), foreignEncoding, hasMark);
  }

  get isChanged(): boolean {
    return this.foreignEncoding !== undefined || this.draft.changes().length > 0;
  }

  get chunks(): string[] {
    const [first = "", ...rest] = this.draft.chunks;
    const mayBeDeclared = this.foreignEncoding !== undefined || /[^\0-\x7F]/.test(this.text);
    return [(this.hasMark ? "\uFEFF" : "") + (mayBeDeclared ? declareUtf8(first) : first), ...rest];
  }

  async save(): Promise<void> {
    if (await isPacked(this.path))
      throw new Refusal("A gzipped file cannot be changed in place. Unpack it first.");
    await replaceFile(this.path, this.chunks);
  }
}
