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
  const sorted = yield* sortedInSteps(
    links,
    (a, b) => isLast(a) - isLast(b) || compare(a.source, b.source) || compare(a.target, b.target),
  );
  function* edits(): Generator<Edit> {
    for (const [index, link] of links.entries()) {
      if (sorted[index] !== link)
        yield { range: new Piece(link).range, newText: sorted[index]!.text };
    }
  }
  // Editors apply a few large edits far faster than many small ones.
  return links.length < 1000 ? [...edits()] : yield* blockEdits(document.text, edits());
}
