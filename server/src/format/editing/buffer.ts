import { comparePositions, LINE_END, type Position, type Range } from "../position";

const BLOCK_LENGTH = 8192;

/** Some whole lines. A block never changes, so what is learnt about it stays true. */
export class Block {
  /** Where each line begins, and where the last one ends. */
  private readonly starts: Uint32Array;

  constructor(
    readonly text: string,
    isLast: boolean,
  ) {
    const starts = [0];
    if (text.includes("\r")) {
      for (const found of text.matchAll(/\r\n?|\n/g)) starts.push(found.index + found[0].length);
    } else {
      for (let next = 0; (next = text.indexOf("\n", next) + 1) > 0;) starts.push(next);
    }
    if (isLast) starts.push(text.length);
    this.starts = new Uint32Array(starts);
  }

  get lineCount(): number {
    return this.starts.length - 1;
  }

  line(index: number): string {
    return this.text.slice(this.starts[index], this.offsetAt(index, Infinity));
  }

  offsetAt(index: number, character: number): number {
    const start = this.starts[index]!;
    let end = this.starts[index + 1]!;
    if (end > start && this.text.charCodeAt(end - 1) === 0x0a) end--;
    if (end > start && this.text.charCodeAt(end - 1) === 0x0d) end--;
    return Math.min(start + character, end);
  }
}

/** The text of an open file. An edit replaces the blocks that it touches and leaves all others. */
export class TextBuffer {
  blocks: readonly Block[];

  constructor(text: string) {
    this.blocks = cutIntoBlocks(text, true);
  }

  get lineCount(): number {
    return this.blocks.reduce((sum, block) => sum + block.lineCount, 0);
  }

  get end(): Position {
    const line = this.lineCount - 1;
    return { line, character: this.line(line).length };
  }

  get chunks(): string[] {
    return this.blocks.map((block) => block.text);
  }

  get lineEnd(): string {
    return lineEndOf(this.opening(1));
  }

  /** The present text, which later edits leave alone. It shares the blocks. */
  snapshot(): TextBuffer {
    return Object.assign(new TextBuffer(""), { blocks: this.blocks });
  }

  /** At least this many characters from the start, if there are so many. */
  opening(length: number): string {
    let opening = "";
    for (const block of this.blocks) if ((opening += block.text).length >= length) break;
    return opening;
  }

  line(line: number): string {
    const { block, index } = this.locate(line);
    return index < block.lineCount ? block.line(index) : "";
  }

  *lines(fromLine: number, toLine: number): Generator<{ text: string; line: number }> {
    let { number, index } = this.locate(fromLine);
    let line = fromLine;
    for (let block; (block = this.blocks[number]); number++, index = 0) {
      for (; index < block.lineCount; index++, line++) {
        if (line > toLine) return;
        yield { text: block.line(index), line };
      }
    }
  }

  /** Positions past the end of a line or of the text count as that end, as LSP has it. */
  edit({ start, end }: Range, text: string): void {
    if (comparePositions(start, end) > 0) [start, end] = [end, start];
    const [from, to] = [this.offsetOf(start), this.offsetOf(end)];
    // A new LF at a block's start may complete the CR that ends the block before.
    const first = from.offset === 0 ? Math.max(0, from.number - 1) : from.number;
    const before =
      (first < from.number ? this.blocks[first]!.text : "") + from.block.text.slice(0, from.offset);
    const blocks = cutIntoBlocks(
      before + text + to.block.text.slice(to.offset),
      to.number === this.blocks.length - 1,
    );
    this.blocks = this.blocks.slice(0, first).concat(blocks, this.blocks.slice(to.number + 1));
  }

  private offsetOf({ line, character }: Position): {
    block: Block;
    number: number;
    offset: number;
  } {
    const { block, number, index } = this.locate(Math.max(0, line));
    const offset =
      index < block.lineCount ? block.offsetAt(index, Math.max(0, character)) : block.text.length;
    return { block, number, offset };
  }

  private locate(line: number): { block: Block; number: number; index: number } {
    const { blocks } = this;
    let number = 0;
    while (number < blocks.length - 1 && line >= blocks[number]!.lineCount)
      line -= blocks[number++]!.lineCount;
    return { block: blocks[number]!, number, index: line };
  }
}

export function lineEndOf(text: string): string {
  return LINE_END.exec(text)?.[0] ?? "\n";
}

function cutIntoBlocks(text: string, isLast: boolean): Block[] {
  const blocks: Block[] = [];
  const lineEnd = new RegExp(LINE_END, "g");
  let from = 0;
  for (;;) {
    lineEnd.lastIndex = from + BLOCK_LENGTH;
    // No crumbs are cut off, or typing would split the same block again and again.
    if (!lineEnd.test(text) || text.length - lineEnd.lastIndex < BLOCK_LENGTH / 2) break;
    blocks.push(new Block(text.slice(from, (from = lineEnd.lastIndex)), false));
  }
  blocks.push(new Block(text.slice(from), isLast));
  return blocks;
}
