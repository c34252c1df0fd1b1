import type { Document } from "../format/editing/document";
import { blockEdits } from "../format/editing/spooled-draft";
import type { LinkEntry } from "../format/entries";
import { Piece } from "../format/piece";
import type { Edit } from "../format/position";
import { sortedInSteps } from "../basics/sort";
import type { Work } from "../basics/work";

/** By source, with numbers in their natural order. All other lines keep their places. */
export function* sortLinks(document: Document): Work<Edit[]> {
  const links: LinkEntry[] = [];
  yield* document.visitLinks((link) => links.push(link));
  const { compare } = new Intl.Collator("en", { numeric: true });
  // Right below the header, a source that starts with `#` would turn into a comment.
  const isLast = (link: LinkEntry): number => Number(link.source.startsWith("#"));
  // The collator is slow. Between sources that start with different numbers, those decide as it would.
  const keyed: { link: LinkEntry; number: number }[] = [];
  for (const link of links) {
    keyed.push({ link, number: Number(/^\d{1,15}(?!\d)/.exec(link.source)?.[0]) });
    if (keyed.length % 1000 === 0) yield;
  }
  const sorted = yield* sortedInSteps(
    keyed,
    ({ link: a, number }, { link: b, number: other }) =>
      number - other ||
      isLast(a) - isLast(b) ||
      compare(a.source, b.source) ||
      compare(a.target, b.target),
  );
  function* edits(): Generator<Edit> {
    for (const [index, link] of links.entries()) {
      if (sorted[index]!.link !== link)
        yield { range: new Piece(link).range, newText: sorted[index]!.link.text };
    }
  }
  // Editors apply a few large edits far faster than many small ones.
  return links.length < 1000 ? [...edits()] : yield* blockEdits(document.text, edits());
}
