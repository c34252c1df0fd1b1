/** Tidies the layout of BEACON text. The order, the links and all that is not understood stay. */
import { Block } from "../format/editing/buffer";
import type { Document } from "../format/editing/document";
import { Scan } from "../format/editing/scan";
import { isFatal, type Dialect, type Entry } from "../format/entries";
import type { Head } from "../format/head";
import { Piece } from "../format/piece";
import {
  deletion,
  insertion,
  lineStart,
  type Edit,
  type Position,
  type Range,
} from "../format/position";
import type { Work } from "../basics/work";
import { gated, SAFE } from "./gate";
import { tidyLine } from "./tidy-line";

export function format(document: Document, range?: Range): Work<Edit[]> {
  return gated(document, layoutEdits(document, range), SAFE);
}

/** They have yet to pass the gate. */
export function* layoutEdits(document: Document, range?: Range): Work<Edit[]> {
  const [first] = document.entries();
  if (document.isXml || !canFormat(document.head, first)) return [];
  const from = range?.start.line ?? 0;
  const endsAtLineStart = range && range.end.character === 0 && range.end.line > from;
  const to = range ? range.end.line - (endsAtLineStart ? 1 : 0) : Infinity;
  const edits: Edit[] = [];
  // One line more on each side shows what the empty lines at the range's edges stand between.
  for (const edit of layout(document, document.entries(from - 1, to + 1), from, to)) {
    if (!edit) yield;
    else if (edit.range.start.line >= from && edit.range.start.line <= to) edits.push(edit);
  }
  return edits;
}

/** The same edits for one dump in text that streams by, in pages of whole lines. */
export function* streamedLayoutEdits(pages: Iterable<string>, chosen?: Dialect): Generator<Edit> {
  function* entries(): Generator<Entry> {
    const scan = new Scan(pages, chosen);
    yield* scan.opening.head.entries;
    for (const batch of scan.batches()) yield* batch;
  }
  const { opening, dialect } = new Scan(pages, chosen);
  const [first] = entries();
  if (!canFormat(opening.head, first)) return;
  const text = new PassingLines(pages[Symbol.iterator]());
  for (const edit of layout({ head: opening.head, dialect, text }, entries())) if (edit) yield edit;
}

interface Lines {
  line(line: number): string;
  readonly end: Position;
}

/** Lines that are asked for in their order, and the end last. */
class PassingLines implements Lines {
  private block = new Block("", false);
  private firstLine = 0;

  constructor(private readonly pages: Iterator<string>) {}

  line(line: number): string {
    for (let next; line >= this.firstLine + this.block.lineCount;) {
      if ((next = this.pages.next()).done) return "";
      this.firstLine += this.block.lineCount;
      this.block = new Block(next.value, false);
    }
    return this.block.line(line - this.firstLine);
  }

  get end(): Position {
    this.line(Infinity);
    const last = new Block(this.block.text, true);
    const index = last.lineCount - 1;
    return { line: this.firstLine + index, character: last.line(index).length };
  }
}

/** The edits in the order of the text, with a pause now and then. */
function* layout(
  { head, dialect, text }: { head: Head; dialect: Dialect; text: Lines },
  entries: Iterable<Entry>,
  from = 0,
  to = Infinity,
): Generator<Edit | undefined> {
  const headerEnd = lastHeaderLine(head);
  const context = { header: head.header, dialect };
  let previous = from > 0 ? from - 2 : -1;
  let hasEntries = false;
  for (const entry of entries) {
    const { line } = entry;
    // Above and within the header no empty line stays, after it exactly one, and among the links all.
    const gap = line - previous - 1;
    const wanted = line <= headerEnd || previous < 0 ? 0 : previous === headerEnd ? 1 : gap;
    if (gap > 0 || wanted > gap) yield* emptyLineEdits(text, previous + 1, gap, wanted);
    const tidy = tidyLine(entry, context);
    if (tidy !== entry.text) yield new Piece(entry).replace(tidy);
    previous = line;
    hasEntries = true;
    if (line % 1000 === 0) yield;
  }
  const { end } = text;
  if (hasEntries && to >= end.line - 1) {
    if (previous === end.line) yield insertion(end, "\n");
    else if (previous + 1 < end.line || end.character > 0)
      yield deletion(lineStart(previous + 1), end);
  }
}

function canFormat(head: Head, first: Entry | undefined): boolean {
  if (head.entries.some(isFatal)) return false;
  // Moved to the very start, U+FEFF would turn from a part of the line into a byte order mark.
  return first?.kind === "field" || !/^[ \t]*\uFEFF/.test(first?.text ?? "");
}

/** Makes `wanted` lines without any blank of the `count` empty lines from `first` on. */
function* emptyLineEdits(
  text: Lines,
  first: number,
  count: number,
  wanted: number,
): Generator<Edit> {
  if (wanted > count) yield insertion(lineStart(first), "\n");
  for (let line = first; line < first + Math.min(count, wanted); line++) {
    const { length } = text.line(line);
    if (length > 0) yield deletion(lineStart(line), { line, character: length });
  }
  if (wanted < count) yield deletion(lineStart(first + wanted), lineStart(first + count));
}

/** The last meta line, or the last of the comments that follow it without a gap. */
function lastHeaderLine(head: Head): number {
  let last = head.header.fields.at(-1)?.line ?? -1;
  for (const { line } of last < 0 ? [] : head.entries) if (line === last + 1) last = line;
  return last;
}
