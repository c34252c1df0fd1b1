/** The fixes of one round, without those that overlap. Only the latest, and those that touch the head, stay in memory. */
import type { Spool } from "../basics/spool";
import { compareEdits } from "../format/editing/draft";
import { comparePositions, type Edit, type Position } from "../format/position";

export class FixPlan {
  count = 0;
  /** A fix of the head may still come from any line, so these are settled last. */
  private readonly kept: Edit[][] = [];
  private latest: Edit[][] = [];

  constructor(
    private readonly headEnd: Position,
    private readonly settled: Spool,
  ) {}

  /** Takes the fixes of the next batch of entries. */
  add(fixes: Edit[][]): void {
    if (fixes.length === 0) return;
    const [first] = sorted(fixes).filter((edit) => !this.isInHead(edit));
    const meets = (edit: Edit): boolean => first !== undefined && mayCollide(edit, first);
    if (first && !this.latest.some((fix) => fix.some(meets))) this.settle();
    for (const fix of fixes) this.latest.push(fix);
  }

  /** After the last `add`. */
  end(): this {
    this.settle();
    const kept = withoutOverlaps(this.kept.splice(0));
    for (const fix of kept) this.kept.push(fix);
    this.count += kept.length;
    return this;
  }

  /** In the order of the text. To be read once. */
  *edits(): Generator<Edit> {
    const kept = sorted(this.kept).reverse();
    for (const page of this.settled) {
      for (const edit of JSON.parse(page) as Edit[]) {
        while (kept.length > 0 && compareEdits(kept.at(-1)!, edit) <= 0) yield kept.pop()!;
        yield edit;
      }
    }
    yield* kept.reverse();
    this.settled.discard?.();
  }

  private settle(): void {
    const { latest } = this;
    this.latest = [];
    if (latest.some((fix) => fix.some((edit) => this.isInHead(edit)))) {
      for (const fix of latest) this.kept.push(fix);
    } else {
      const fixes = withoutOverlaps(latest);
      this.count += fixes.length;
      this.settled.push(JSON.stringify(sorted(fixes)));
    }
  }

  private isInHead({ range }: Edit): boolean {
    return comparePositions(range.start, this.headEnd) <= 0;
  }
}

function sorted(fixes: Edit[][]): Edit[] {
  return fixes.flat().sort(compareEdits);
}

/** Also two new lines in one place belong together, as their order counts. */
function mayCollide(first: Edit, second: Edit): boolean {
  return collide(first, second) || compareEdits(first, second) === 0;
}

/** Of two fixes that touch the same text, the later waits for the next round. */
function withoutOverlaps(fixes: Edit[][]): Edit[][] {
  const all = fixes.flatMap((fix) => fix.map((edit) => ({ fix, edit })));
  const waiting = new Set<Edit[]>();
  let last: Edit | undefined;
  for (const { fix, edit } of all.sort((a, b) => compareEdits(a.edit, b.edit))) {
    if (waiting.has(fix)) continue;
    if (last && !fix.includes(last) && collide(last, edit)) waiting.add(fix);
    else last = edit;
  }
  return fixes.filter((fix) => !waiting.has(fix));
}

/** Text that is inserted right beside another edit could land on its wrong side, unless both are new lines. */
function collide(first: Edit, second: Edit): boolean {
  const distance = comparePositions(second.range.start, first.range.end);
  const insertions = [first, second].filter(
    ({ range }) => comparePositions(range.start, range.end) === 0,
  );
  const areLines =
    insertions.length === 2 && insertions.every(({ newText }) => newText.includes("\n"));
  return distance < 0 || (distance === 0 && insertions.length > 0 && !areLines);
}
