import type { Document } from "../format/editing/document";
import { givesLink, tokenPieces, type LinkEntry, type TokenRole } from "../format/entries";
import type { Piece } from "../format/piece";
import { contains, type Position } from "../format/position";

/**
 * Requests that name no range get this many lines around the place where the author works, since
 * an answer for a million lines would stall the editor.
 */
export const WINDOW_LINES = 5000;

export function windowAround(line: number): [from: number, to: number] {
  const from = Math.max(0, line - WINDOW_LINES / 2);
  return [from, from + WINDOW_LINES];
}

export function* linksOn(
  document: Document,
  fromLine: number,
  toLine: number,
): Generator<LinkEntry> {
  let count = 0;
  for (const entry of document.entries(fromLine, toLine)) {
    // XML may have all its links in one line.
    if (++count > 4 * WINDOW_LINES) return;
    if (givesLink(entry)) yield entry;
  }
}

export function tokenAt(
  link: LinkEntry,
  position: Position,
): { role: TokenRole; piece: Piece } | undefined {
  return tokenPieces(link).find(({ piece }) => contains(piece.range, position));
}
