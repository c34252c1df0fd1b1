/** The fields, and the links as one entry: an entry a link would swamp any outline. */
import { SymbolKind, type DocumentSymbol, type FoldingRange } from "vscode-languageserver";
import { tn } from "../basics/language";
import type { Document } from "../format/editing/document";
import { Piece } from "../format/piece";
import type { Range } from "../format/position";

export function documentSymbols(document: Document, links: number): DocumentSymbol[] {
  const symbols: DocumentSymbol[] = document.head.header.fields.map((field) => ({
    name: field.name,
    detail: field.value.slice(0, 200),
    kind: SymbolKind.Property,
    range: new Piece(field).range,
    selectionRange: field.namePiece.range,
  }));
  // It spans the first link alone, as editors pin the first line of a longer symbol like a heading.
  const [first] = document.opening.sample;
  const range = first && new Piece(first).range;
  if (range)
    symbols.push({
      name: tn(links, "{0} link", "{0} links"),
      kind: SymbolKind.Array,
      range,
      selectionRange: { start: range.start, end: range.start },
    });
  return symbols;
}

export function foldingRanges(document: Document): FoldingRange[] {
  const { fields } = document.head.header;
  const links = rangeOfLinks(document);
  return [
    { startLine: fields[0]?.line ?? 0, endLine: fields.at(-1)?.line ?? 0 },
    { startLine: links?.start.line ?? 0, endLine: links?.end.line ?? 0 },
  ].filter(({ startLine, endLine }) => startLine < endLine);
}

function rangeOfLinks(document: Document): Range | undefined {
  const [first] = document.opening.sample;
  if (!first) return undefined;
  const { start, end } = new Piece(first).range;
  for (const section of [...document.sections()].reverse()) {
    for (let index = section.size - 1; index >= 0; index--) {
      const entry = section.entryAt(index);
      if (entry?.kind === "link") return { start, end: new Piece(entry).range.end };
    }
  }
  return { start, end };
}
