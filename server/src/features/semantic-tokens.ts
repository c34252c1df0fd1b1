/** Colours for what a grammar cannot know: it sees neither the header nor the settings. */
import {
  SemanticTokensBuilder,
  type SemanticTokens,
  type SemanticTokensLegend,
} from "vscode-languageserver";
import type { Document } from "../format/editing/document";
import { tokenPieces, type Entry } from "../format/entries";
import { Piece } from "../format/piece";

const TYPES = {
  source: "variable",
  annotation: "string",
  description: "string",
  target: "type",
  ignored: "comment",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TYPES))],
  tokenModifiers: ["deprecated"],
};

export function semanticTokens(
  document: Document,
  fromLine: number,
  toLine: number,
): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const { bodyLine } = document.head;
  for (const entry of document.isXml ? [] : document.entries(fromLine, toLine)) {
    const modifiers = entry.kind === "link" && entry.isLegacy ? 1 : 0;
    for (const { role, piece } of piecesOf(entry, bodyLine)) {
      builder.push(
        entry.line,
        piece.range.start.character,
        piece.text.length,
        LEGEND.tokenTypes.indexOf(TYPES[role]),
        modifiers,
      );
    }
  }
  return { data: builder.build().data };
}

function piecesOf(entry: Entry, bodyLine: number): { role: keyof typeof TYPES; piece: Piece }[] {
  const ignored = (piece: Piece | undefined): ReturnType<typeof piecesOf> =>
    piece?.text ? [{ role: "ignored", piece }] : [];
  if (entry.kind === "field") return entry.line < bodyLine ? [] : ignored(Piece.trimmed(entry));
  if (entry.kind === "aside")
    return ["stray", "comment"].includes(entry.reason) ? ignored(Piece.trimmed(entry)) : [];
  return entry.source === ""
    ? ignored(Piece.trimmed(entry))
    : [...tokenPieces(entry), ...ignored(entry.piece("ignored"))];
}
