/** All links with the source under the cursor, or with the target. */
import type { Document } from "../format/editing/document";
import { givesLink, type LinkEntry, type TokenRole } from "../format/entries";
import { comparableParts } from "../format/identity";
import { Link, roleFor } from "../format/link";
import type { Position, Range } from "../format/position";
import type { Work } from "../basics/work";
import { linksOn, tokenAt, windowAround } from "./tokens";

export function* references(document: Document, position: Position): Work<Range[]> {
  const ranges: Range[] = [];
  const collect = collector(document, position, ranges);
  if (collect) yield* document.visitLinks(collect);
  return ranges;
}

/** Editors ask at each move of the cursor and show only what is in view, so the lines nearby will do. */
export function highlights(document: Document, position: Position): Range[] {
  const ranges: Range[] = [];
  const collect = collector(document, position, ranges);
  if (collect) for (const link of linksOn(document, ...windowAround(position.line))) collect(link);
  return ranges;
}

/** The full source of the link at this position. */
export function sourceAt(document: Document, position: Position): string | undefined {
  const entry = document.entryAt(position);
  return entry && givesLink(entry) ? new Link(entry, document.header).source : undefined;
}

export function roleAt(document: Document, position: Position): TokenRole | undefined {
  const entry = document.entryAt(position);
  return entry && givesLink(entry) ? tokenAt(entry, position)?.role : undefined;
}

function collector(
  document: Document,
  position: Position,
  ranges: Range[],
): ((link: LinkEntry) => void) | undefined {
  const entry = document.entryAt(position);
  if (!entry || !givesLink(entry)) return undefined;
  const side = tokenAt(entry, position)?.role;
  if (side !== "source" && side !== "target") return undefined;
  const pattern = document.header.patternOf(side);
  const { middle } = comparableParts(pattern);
  const fillingOf = (token: string): string => middle(pattern.fillingOf(token));
  const wanted = fillingOf(entry[side]);
  return (link) => {
    const role = roleFor(side, link);
    const piece = fillingOf(link[role]) === wanted ? link.piece(role) : undefined;
    if (piece) ranges.push(piece.range);
  };
}
