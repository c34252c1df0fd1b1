/** Applies fixes in bulk. */
import { Document } from "../format/editing/document";
import { compareEdits, type Draft } from "../format/editing/draft";
import type { Dialect } from "../format/entries";
import { comparePositions, type Edit } from "../format/position";
import type { Work } from "../basics/work";
import { StreamCheck } from "../checker/stream-check";
import type { Finding, Fix, Severities } from "../rules/rule";

export interface MendOptions {
  dialect?: Dialect;
  rules?: Severities;
  /** Whether to apply the safe fixes of all rules. */
  safe: boolean;
  /** The rules whose other fixes are applied too. */
  codes?: readonly string[];
}

/** A fix may uncover another finding, or overlap another fix. Far fewer rounds settle that. */
const MAX_ROUNDS = 30;

/** Mends the draft until nothing more can be mended, pausing after each piece of work. Gives the number of fixes. */
export function* mend(draft: Draft, options: MendOptions): Work<number> {
  let count = 0;
  let wasJoined = false;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const document = new Document(draft.chunks.join(""), options.dialect);
    // A fix of the first header may hide the joint, but the links below it are still another dump's.
    if (wasJoined && !document.joint) break;
    wasJoined = document.joint !== undefined;
    const fixes = withoutOverlaps(yield* collectFixes(document, options));
    if (fixes.length === 0) break;
    draft.apply(fixes.flat());
    count += fixes.length;
  }
  return count;
}

export function bulkFixOf({ rule, fixes }: Finding, { safe, codes }: MendOptions): Fix | undefined {
  if (codes?.includes(rule.code)) return fixes?.().find((fix) => fix.kind !== "choice");
  return safe ? fixes?.().find((fix) => fix.kind === "safe") : undefined;
}

/** All edits of a fix, for each link on its own where it reaches through the dump. */
export function* editsOf({ edits, everyLink }: Fix, document: Document): Work<Edit[][]> {
  const groups = [edits];
  if (everyLink) yield* document.visitLinks((link) => groups.push(everyLink(link)));
  return groups.filter((group) => group.length > 0);
}

function* collectFixes(document: Document, options: MendOptions): Work<Edit[][]> {
  const fixes: Edit[][] = [];
  for (const findings of findingsOf(document, options.rules)) {
    for (const finding of findings) {
      const fix = bulkFixOf(finding, options);
      const edits = fix ? yield* editsOf(fix, document) : [];
      // A fix that may change the header and every link gets a round of its own.
      if (fix?.everyLink && edits.length > 0) return edits;
      for (const group of edits) fixes.push(group);
    }
    yield;
  }
  return fixes;
}

function* findingsOf(document: Document, rules?: Severities): Generator<Finding[]> {
  const check = new StreamCheck(document.opening, rules);
  yield check.checkHead();
  for (const batch of document.batches()) yield check.push(batch);
  yield check.end();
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
