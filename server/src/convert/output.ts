import { ByteList } from "../bytes/byte-list";
import type { Chunk } from "../bytes/input";
import { ANNOTATION_SPAN, SPANS, type LinkRun } from "../format/link-run";
import type { RunForms } from "./job";

/** Text should die young, while bytes go to a file as they are, in few writes. */
const TEXT_LENGTH = 64 * 1024;
const BYTES_LENGTH = 512 * 1024;

/** Gathers what a writer gives into chunks. They stay text, unless a run is among them. */
export class Output {
  private utf8 = new ByteList();
  private taken = new ByteList();
  /** What follows the bytes. */
  private text = "";

  get isFull(): boolean {
    return this.utf8.length >= BYTES_LENGTH || this.text.length >= TEXT_LENGTH;
  }

  add(text: string): void {
    this.text += text;
  }

  /** Adds the links from this index on that are wanted, until it is full. Gives the next index. */
  addRun(run: LinkRun, from: number, areWanted: boolean[], { bare, annotated }: RunForms): number {
    const { utf8 } = this;
    const { spans } = run;
    this.encodeText();
    let index = from;
    for (; index < areWanted.length && utf8.length < BYTES_LENGTH; index++) {
      if (areWanted[index] === false) continue;
      const offset = SPANS * index;
      const isBare = spans[offset + ANNOTATION_SPAN] === spans[offset + ANNOTATION_SPAN + 1];
      (isBare ? bare : annotated).addFilled(run, offset, utf8);
    }
    return index;
  }

  /** All that was added since the last time. Two lists take turns, so bytes last until the next are taken. */
  take(): Chunk {
    const { utf8, text } = this;
    if (utf8.length === 0) {
      this.text = "";
      return text;
    }
    this.encodeText();
    [this.utf8, this.taken] = [this.taken, utf8];
    this.utf8.length = 0;
    return utf8.content;
  }

  private encodeText(): void {
    this.utf8.addText(this.text);
    this.text = "";
  }
}
