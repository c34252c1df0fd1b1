import type { Document } from "../format/editing/document";
import { merged } from "../format/editing/draft";
import type { LinkEntry } from "../format/entries";
import { Piece } from "../format/piece";
import type { Edit } from "../format/position";
import type { Work } from "../basics/work";

/** By source, with numbers in their natural order. All other lines keep their places. */
export function* sortLinks(document: Document): Work<Edit[]> {
  const links: LinkEntry[] = [];
  yield* document.visitLinks((link) => links.push(link));
  const { compare } = new Intl.Collator("en", { numeric: true });
  // Right below the header, a source that starts with `#` would turn into a comment.
  const isLast = (link: LinkEntry): number => Number(link.source.startsWith("#"));
  const sorted = links.toSorted(
    (a, b) => isLast(a) - isLast(b) || compare(a.source, b.source) || compare(a.target, b.target),
  );
  const edits = links.flatMap((link, index) =>
    sorted[index] === link ? [] : { range: new Piece(link).range, newText: sorted[index]!.text },
  );
  return merged(document.text, edits);
}
