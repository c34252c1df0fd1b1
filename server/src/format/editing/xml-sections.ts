/** XML has no independent lines. But a block that is entered in the same state as before is read the same. */
import { OPENING_LENGTH } from "../detect";
import type { Dialect, Entry } from "../entries";
import { Piece } from "../piece";
import { XmlParser, type Bookmark } from "../xml/parser";
import type { Block, TextBuffer } from "./buffer";
import { slices } from "./scan";
import type { Section } from "./section";

/** What a block gave. Its lines count from the block's start, so it outlives edits above. */
interface Outline {
  prolog: string;
  before: Bookmark;
  after: Bookmark;
  firstLine: number;
  lastLine: number;
  size: number;
  /** With the entries that it has read, which hold for as long as the block stays in its line. */
  section?: Section;
}

const outlines = new WeakMap<Block, Outline>();

export function* xmlSections(text: TextBuffer, dialect: Dialect): Generator<Section, void> {
  let parser: XmlParser | undefined = new XmlParser({ dialect });
  let prolog = "";
  let bookmark: Bookmark | undefined;
  let nextLine = 0;
  for (const block of text.blocks) {
    const [line, before] = [nextLine, bookmark];
    nextLine += block.lineCount;
    const isLast = block === text.blocks.at(-1);
    const known = outlines.get(block);
    if (before && known?.prolog === prolog && isSame(known.before, before)) {
      [parser, bookmark] = [undefined, known.after];
      if (known.section?.firstLine !== line + known.firstLine)
        known.section = sectionAt(line, known, rereading(dialect, known, block, line));
      yield known.section;
      continue;
    }
    parser ??= XmlParser.resume({ dialect }, prolog, before!, line);
    if (isLast || block.text.length > OPENING_LENGTH) {
      for (const slice of slices([block.text])) yield* passing(parser.push(slice));
      bookmark = undefined;
      continue;
    }
    const batch = parser.push(block.text);
    const { prologLength } = parser;
    bookmark = prologLength <= OPENING_LENGTH ? parser.bookmarkIn(block.text, nextLine) : undefined;
    if (bookmark) prolog ||= text.opening(prologLength).slice(0, prologLength);
    if (before && bookmark) {
      const outline: Outline = { prolog, before, after: bookmark, ...extentOf(batch, line) };
      outlines.set(block, outline);
      yield (outline.section = sectionAt(line, outline, given(batch)));
    } else yield* passing(batch);
  }
  yield* passing(parser!.end());
}

// A closure that was made in the loop above would keep that version of the text alive.
function rereading(dialect: Dialect, known: Outline, block: Block, line: number): () => Entry[] {
  return () => XmlParser.resume({ dialect }, known.prolog, known.before, line).push(block.text);
}

function given(batch: Entry[]): () => Entry[] {
  return () => batch;
}

type Extent = Pick<Section, "firstLine" | "lastLine" | "size">;

function extentOf(batch: Entry[], line: number): Extent {
  const lastLine = new Piece(batch.at(-1)!).range.end.line;
  return { firstLine: batch[0]!.line - line, lastLine: lastLine - line, size: batch.length };
}

function sectionAt(line: number, key: Extent, read: () => Entry[]): Section {
  let batch: Entry[] | undefined;
  return {
    key,
    firstLine: line + key.firstLine,
    lastLine: line + key.lastLine,
    size: key.size,
    entryAt: (index) => (batch ??= read())[index],
  };
}

/** Entries that are read anew after each edit. */
function passing(batch: Entry[]): Section[] {
  return batch.length > 0 ? [sectionAt(0, extentOf(batch, 0), given(batch))] : [];
}

function isSame(a: Bookmark, b: Bookmark): boolean {
  return a.text === b.text && a.column === b.column && a.hasFailed === b.hasFailed;
}
