/** Applies fixes in bulk. */
import type { Document } from "../format/editing/document";
import type { Revisable } from "../format/editing/draft";
import { Scan } from "../format/editing/scan";
import { givesLink, type Dialect } from "../format/entries";
import type { Edit } from "../format/position";
import { inMemory, type NewSpool } from "../basics/spool";
import type { Work } from "../basics/work";
import { StreamCheck } from "../checker/stream-check";
import type { Finding, Fix, Severities } from "../rules/rule";
import { FixPlan } from "./fix-plan";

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
export function* mend(draft: Revisable, options: MendOptions, newSpool = inMemory): Work<number> {
  let count = 0;
  let wasJoined = false;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { plan, isJoined } = yield* planRound(draft.chunks, options, newSpool);
    // A fix of the first header may hide the joint, but the links below it are still another dump's.
    if (plan.count === 0 || (wasJoined && !isJoined)) break;
    wasJoined = isJoined;
    draft.apply(plan.edits());
    count += plan.count;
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

interface Round {
  plan: FixPlan;
  isJoined: boolean;
}

function* planRound(
  chunks: Iterable<string>,
  options: MendOptions,
  newSpool: NewSpool,
): Work<Round> {
  const scan = new Scan(chunks, options.dialect);
  const plan = new FixPlan(scan.opening.head.end, newSpool());
  for (const findings of findingsOf(scan, options.rules)) {
    const fixes: Edit[][] = [];
    for (const finding of findings) {
      const fix = bulkFixOf(finding, options);
      if (fix?.everyLink) {
        // A fix that may change the header and every link gets a round of its own.
        const round = yield* planEveryLink(fix, new Scan(chunks, options.dialect), newSpool);
        if (round.plan.count > 0) return round;
      } else if (fix?.edits.length) fixes.push(fix.edits);
    }
    plan.add(fixes);
    yield;
  }
  return roundOf(plan, scan);
}

function* planEveryLink({ edits, everyLink }: Fix, scan: Scan, newSpool: NewSpool): Work<Round> {
  const plan = new FixPlan(scan.opening.head.end, newSpool());
  if (edits.length > 0) plan.add([edits]);
  for (const batch of scan.batches()) {
    const fixes = batch.filter(givesLink).map((link) => everyLink!(link));
    plan.add(fixes.filter((fix) => fix.length > 0));
    yield;
  }
  return roundOf(plan, scan);
}

function roundOf(plan: FixPlan, { parser }: Scan): Round {
  return { plan: plan.end(), isJoined: parser.successor !== undefined };
}

function* findingsOf(scan: Scan, rules?: Severities): Generator<Finding[]> {
  const check = new StreamCheck(scan.opening, rules);
  yield check.checkHead();
  for (const batch of scan.batches()) yield check.push(batch);
  yield check.end();
}
