import type { NewSpool, Spool } from "../../basics/spool";
import type { Work } from "../../basics/work";
import { comparePositions, lineStart, type Edit, type Position } from "../position";
import { Block, lineEndOf, type TextBuffer } from "./buffer";
import { Draft, type Revisable } from "./draft";

/** A draft that holds only a page or two in memory. Each round of edits writes a new spool. */
export class SpooledDraft implements Revisable {
  chunks: Spool;
  private readonly lineEnd: string;

  /** No page but the last may end within a line. */
  constructor(
    private readonly original: Spool,
    private readonly newSpool: NewSpool,
  ) {
    const [first = ""] = (this.chunks = original);
    this.lineEnd = lineEndOf(first);
  }

  /** The edits must come in the order of the text. */
  apply(edits: Iterable<Edit>): void {
    const spool = this.newSpool();
    for (const { text } of editedPages(this.chunks, edits, this.lineEnd))
      if (text) spool.push(text);
    if (this.chunks !== this.original) this.chunks.discard?.();
    this.chunks = spool;
  }
}

/** The chunks of an open text after these edits, which come in its order. */
export function* editedChunks(buffer: TextBuffer, edits: Iterable<Edit>): Work<string[]> {
  const chunks: string[] = [];
  for (const { text } of editedPages(buffer.chunks, edits, buffer.lineEnd)) {
    chunks.push(text);
    yield;
  }
  return chunks;
}

/** Many small edits, in the order of the text, as one for each block that they change. */
export function* blockEdits(buffer: TextBuffer, edits: Iterable<Edit>): Work<Edit[]> {
  const merged: Edit[] = [];
  for (const { from, to, text, old } of editedPages(buffer.chunks, edits, buffer.lineEnd)) {
    const range = { start: lineStart(from), end: lineStart(to) };
    if (text !== old) merged.push({ range, newText: text });
    yield;
  }
  return merged;
}

/** What some whole lines were, and what they become. */
interface Page {
  from: number;
  to: number;
  old: string;
  text: string;
}

/** Pages that an edit ties together are edited as one. */
function* editedPages(pages: Spool, all: Iterable<Edit>, lineEnd: string): Generator<Page> {
  const edits = all[Symbol.iterator]();
  let next = edits.next();
  let previous = "";
  let held: string[] = [];
  let due: Edit[] = [];
  let [firstLine, nextLine] = [0, 0];
  const moved = ({ line, character }: Position): Position => ({
    line: line - firstLine,
    character,
  });
  const takeEditsAbove = (line: number): void => {
    for (; !next.done && next.value.range.start.line < line; next = edits.next()) {
      const { range, newText } = next.value;
      due.push({ range: { start: moved(range.start), end: moved(range.end) }, newText });
    }
  };
  const edited = (): Page => {
    const old = held.join("");
    const text = due.length > 0 ? new Draft(held, lineEnd).apply(due).chunks.join("") : old;
    // As within a page, an LF must not merge with the CR before it.
    const merges = previous.endsWith("\r") && text.startsWith("\n");
    // The last line may lack a line end.
    const to = nextLine + Number(/[^\r\n]/.test(old.slice(-1)));
    return { from: firstLine, to, old, text: merges ? `\r${text}` : text };
  };
  for (const page of pages) {
    held.push(page);
    takeEditsAbove((nextLine += new Block(page, false).lineCount));
    const reach = due.at(-1)?.range.end;
    if (!/[\r\n]/.test(page.slice(-1))) continue;
    if (reach && comparePositions(reach, moved(lineStart(nextLine))) > 0) continue;
    const result = edited();
    if (/[^\r\n]/.test(result.text.slice(-1))) continue;
    yield result;
    previous = result.text || previous;
    [held, due, firstLine] = [[], [], nextLine];
  }
  takeEditsAbove(Infinity);
  yield edited();
}
