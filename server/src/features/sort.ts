import { NumberList } from "../basics/number-list";
import { sortedInSteps } from "../basics/sort";
import type { Work } from "../basics/work";
import type { Document } from "../format/editing/document";
import type { Section } from "../format/editing/section";
import { blockEdits } from "../format/editing/spooled-draft";
import { givesLink, type LinkEntry } from "../format/entries";
import { Piece } from "../format/piece";
import type { Edit } from "../format/position";

/** By source, with numbers in their natural order. All other lines keep their places. */
export function* sortLinks(document: Document): Work<Edit[]> {
  const { lineCount } = document.text;
  const links = new Links();
  const order: number[] = [];
  // The collator is slow. Between sources that start with different numbers, those decide.
  const numbers: number[] = [];
  for (const section of document.sections()) {
    for (const { source } of links.add(section)) {
      order.push(order.length);
      numbers.push(numberIn(source));
    }
    yield section.lastLine / lineCount;
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  // Right below the header, a source that starts with `#` would turn into a comment.
  const isLast = (link: LinkEntry): number => Number(link.source.startsWith("#"));
  const byText = (a: LinkEntry, b: LinkEntry): number =>
    isLast(a) - isLast(b) || compare(a.source, b.source) || compare(a.target, b.target);
  const compared = new Array<LinkEntry | undefined>(order.length);
  const kept = (index: number): LinkEntry => (compared[index] ??= links.at(index));
  const sorted = yield* sortedInSteps(
    order,
    (a, b) => numbers[a]! - numbers[b]! || byText(kept(a), kept(b)),
  );
  function* edits(): Generator<Edit> {
    for (const [index, moved] of sorted.entries()) {
      if (moved !== index)
        yield { range: new Piece(links.at(index)).range, newText: links.at(moved).text };
    }
  }
  // Editors apply a few large edits far faster than many small ones.
  return sorted.length < 1000 ? [...edits()] : yield* blockEdits(document.text, edits());
}

/** The number that a source starts with, or NaN. A check digit X comes after the 9. */
function numberIn(source: string): number {
  if (/^\d{8,14}X$/.test(source)) return 10 * Number(source.slice(0, -1)) + 9.5;
  return Number(/^\d{1,15}(?!\d)/.exec(source)?.[0]);
}

/** Only where the links stand. With a million entries held, the garbage collector stalls all requests. */
class Links {
  private readonly sections: Section[] = [];
  /** For each link its section's number, and its index there. */
  private readonly places = new NumberList();

  /** Gives the links that the section brings. */
  *add(section: Section): Generator<LinkEntry> {
    const number = this.sections.push(section) - 1;
    for (let index = 0; index < section.size; index++) {
      const entry = section.entryAt(index);
      if (!entry || !givesLink(entry)) continue;
      this.places.push(number);
      this.places.push(index);
      yield entry;
    }
  }

  at(index: number): LinkEntry {
    const { sections, places } = this;
    return sections[places.at(2 * index)]!.entryAt(places.at(2 * index + 1)) as LinkEntry;
  }
}
