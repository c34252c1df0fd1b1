/** Tidies the layout of BEACON text. The order, the links and all that is not understood stay. */
import type { TextBuffer } from "../format/editing/buffer";
import type { Document } from "../format/editing/document";
import { isFatal } from "../format/entries";
import { Piece } from "../format/piece";
import { deletion, insertion, lineStart, type Edit, type Range } from "../format/position";
import type { Work } from "../basics/work";
import { gated, SAFE } from "./gate";
import { tidyLine } from "./tidy-line";

export function format(document: Document, range?: Range): Work<Edit[]> {
  return gated(document, layoutEdits(document, range), SAFE);
}

/** They have yet to pass the gate. */
export function* layoutEdits(document: Document, range?: Range): Work<Edit[]> {
  if (!canFormat(document)) return [];
  const { text } = document;
  const from = range?.start.line ?? 0;
  const endsAtLineStart = range && range.end.character === 0 && range.end.line > from;
  const to = range ? range.end.line - (endsAtLineStart ? 1 : 0) : Infinity;
  const headerEnd = lastHeaderLine(document);
  const edits: Edit[] = [];
  // One line more on each side shows what the empty lines at the range's edges stand between.
  let previous = from > 0 ? from - 2 : -1;
  let hasEntries = false;
  for (const entry of document.entries(from - 1, to + 1)) {
    const { line } = entry;
    // Above and within the header no empty line stays, after it exactly one, and among the links all.
    const gap = line - previous - 1;
    const wanted = line <= headerEnd || previous < 0 ? 0 : previous === headerEnd ? 1 : gap;
    for (const edit of emptyLineEdits(text, previous + 1, gap, wanted)) edits.push(edit);
    const tidy = tidyLine(entry, document);
    if (tidy !== entry.text) edits.push(new Piece(entry).replace(tidy));
    previous = line;
    hasEntries = true;
    if (line % 1000 === 0) yield;
  }
  const { end } = text;
  if (hasEntries && to >= end.line - 1) {
    if (previous === end.line) edits.push(insertion(end, "\n"));
    else if (previous + 1 < end.line || end.character > 0)
      edits.push(deletion(lineStart(previous + 1), end));
  }
  return edits.filter(({ range: { start } }) => start.line >= from && start.line <= to);
}

function canFormat(document: Document): boolean {
  if (document.isXml || document.head.entries.some(isFatal)) return false;
  // Moved to the very start, U+FEFF would turn from a part of the line into a byte order mark.
  const [first] = document.entries();
  return first?.kind === "field" || !/^[ \t]*\uFEFF/.test(first?.text ?? "");
}

/** Makes `wanted` lines without any blank of the `count` empty lines from `first` on. */
function* emptyLineEdits(
  text: TextBuffer,
  first: number,
  count: number,
  wanted: number,
): Generator<Edit> {
  if (wanted > count) yield insertion(lineStart(first), "\n");
  if (wanted < count) yield deletion(lineStart(first + wanted), lineStart(first + count));
  for (let line = first; line < first + Math.min(count, wanted); line++) {
    const { length } = text.line(line);
    if (length > 0) yield deletion(lineStart(line), { line, character: length });
  }
}

/** The last meta line, or the last of the comments that follow it without a gap. */
function lastHeaderLine({ head }: Document): number {
  let last = head.header.fields.at(-1)?.line ?? -1;
  for (const { line } of last < 0 ? [] : head.entries) if (line === last + 1) last = line;
  return last;
}
