import { ByteList } from "../bytes/byte-list";
import type { Chunk } from "../bytes/input";
import { ANNOTATION_SPAN, SPANS, type LinkRun } from "../format/link-run";
import type { RunForms } from "./job";

const CHUNK_LENGTH = 64 * 1024;

/** Gathers what a writer gives into chunks. They stay text, unless a run is among them. */
export class Output {
  private readonly utf8 = new ByteList();
  /** What follows the bytes. */
  private text = "";

  get isFull(): boolean {
    return this.utf8.length + this.text.length >= CHUNK_LENGTH;
  }

  add(text: string): void {
    this.text += text;
  }

  /** Adds the links from this index on that are wanted, until it is full. Gives the next index. */
  addRun(run: LinkRun, from: number, areWanted: Uint8Array, { bare, annotated }: RunForms): number {
    const { utf8 } = this;
    const { spans } = run;
    this.encodeText();
    let index = from;
    for (; index < areWanted.length && utf8.length < CHUNK_LENGTH; index++) {
      if (areWanted[index] === 0) continue;
      const offset = SPANS * index;
      const isBare = spans[offset + ANNOTATION_SPAN] === spans[offset + ANNOTATION_SPAN + 1];
      (isBare ? bare : annotated).addFilled(run, offset, utf8);
    }
    return index;
  }

  /** All that was added since the last time. Bytes are overwritten by the next that are added. */
  take(): Chunk {
    const { utf8, text } = this;
    if (utf8.length > 0) this.encodeText();
    const chunk = utf8.length > 0 ? utf8.content : text;
    utf8.length = 0;
    this.text = "";
    return chunk;
  }

  private encodeText(): void {
    this.utf8.addText(this.text);
    this.text = "";
  }
}
