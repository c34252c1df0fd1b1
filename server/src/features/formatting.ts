/** Tidies the layout of BEACON text. The order, the links and all that is not understood stay. */
import { tidyBlanks } from "../format/characters";
import type { Document } from "../format/editing/document";
import { isFatal, type Entry, type FieldEntry, type LinkEntry } from "../format/entries";
import { Link } from "../format/link";
import { Piece } from "../format/piece";
import { deletion, insertion, lineStart, type Edit, type Range } from "../format/position";
import { readBodyLine } from "../format/text/lines";
import { linkLine } from "../format/text/link-line";
import { fieldLine } from "../format/text/meta-line";
import type { Work } from "../format/work";
import { findSeparator } from "../rules/links/link-separator";

export function* format(document: Document, range?: Range): Work<Edit[]> {
  const { head, text } = document;
  // Moved to the very start, U+FEFF would turn from a part of the line into a byte order mark.
  const [first] = document.entries();
  if (
    document.isXml ||
    head.entries.some(isFatal) ||
    (first?.kind !== "field" && /^[ \t]*\uFEFF/.test(first?.text ?? ""))
  )
    return [];
  const from = range?.start.line ?? 0;
  const endsAtLineStart = range && range.end.character === 0 && range.end.line > from;
  const to = range ? range.end.line - (endsAtLineStart ? 1 : 0) : Infinity;
  const edits: Edit[] = [];
  const add = (edit: Edit): void => {
    if (edit.range.start.line >= from && edit.range.start.line <= to) edits.push(edit);
  };

  const headerEnd = lastHeaderLine(document);
  let previous = -1;
  for (const entry of document.entries(Math.max(0, from - 1), to + 1)) {
    const { line } = entry;
    const isFirst = previous < 0;
    const gapStart = isFirst ? Math.max(0, Math.min(from, line)) : previous + 1;
    // Within the header no empty line stays, after it exactly one, and among the links all.
    const followsHeader = previous === headerEnd && !isFirst;
    const kept =
      line <= headerEnd || (isFirst && from === 0) ? 0 : followsHeader ? 1 : line - gapStart;
    if (gapStart + kept > line) add(insertion(lineStart(line), "\n"));
    if (gapStart + kept < line) add(deletion(lineStart(gapStart + kept), lineStart(line)));
    for (let empty = gapStart; empty < Math.min(line, gapStart + kept); empty++) {
      const { length } = text.line(empty);
      if (length > 0) add(deletion(lineStart(empty), { line: empty, character: length }));
    }
    const tidy = tidyLine(entry, document);
    if (tidy !== entry.text) add(new Piece(entry).replace(tidy));
    if ((previous = line) % 1000 === 0) yield;
  }
  const { end } = text;
  if (previous >= 0 && to >= end.line - 1) {
    if (previous === end.line) add(insertion(end, "\n"));
    else if (previous + 1 < end.line || end.character > 0)
      add(deletion(lineStart(previous + 1), end));
  }
  return edits;
}

/** The last meta line, or the last of the comments that follow it without a gap. */
function lastHeaderLine({ head }: Document): number {
  let last = head.header.fields.at(-1)?.line ?? -1;
  for (const { line } of last < 0 ? [] : head.entries) if (line === last + 1) last = line;
  return last;
}

function tidyLine(entry: Entry, document: Document): string {
  if (entry.kind === "field") return tidyField(entry);
  return entry.kind === "link" ? tidyLink(entry, document) : entry.text;
}

function tidyField({ name, valuePiece }: FieldEntry): string {
  return fieldLine({ name, value: tidyBlanks(valuePiece.text) });
}

function tidyLink(link: LinkEntry, { header, dialect }: Document): string {
  // Where tabs seem meant as separators, they are the only trace of that.
  if (link.source === "" || (link.isAscii && !/ |\|$/.test(link.text)) || findSeparator(link))
    return link.text;
  const tokens = link.text.split("|").map(tidyBlanks);
  const tidy = tokens.join("|");
  const [source = "", annotation = "", target = ""] = tokens;
  const hasMore = tokens.slice(3).some((token) => token !== "");
  const shortest =
    tokens.length < 3 && annotation !== ""
      ? tidy
      : linkLine({ source, annotation, target, description: "" });
  const keepsLink = (text: string): boolean => {
    const read = readBodyLine(text, link.line || 1, header, dialect);
    return read?.kind === "link" && new Link(read, header).equals(new Link(link, header));
  };
  return (hasMore ? [tidy] : [shortest, tidy]).find(keepsLink) ?? link.text;
}
