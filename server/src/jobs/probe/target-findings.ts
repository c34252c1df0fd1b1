/** Says what became of the targets: once where they share it, and else at each link. */
import { formatNumber } from "../../basics/language";
import type { FieldEntry } from "../../format/entries";
import type { Header } from "../../format/header";
import { roleFor } from "../../format/link";
import { Piece } from "../../format/piece";
import { allAreDead, oneIsDead, targetDead } from "../../rules/probe/target-dead";
import {
  allHaveMoved,
  oneHasMoved,
  patternHasMoved,
  targetMoved,
} from "../../rules/probe/target-moved";
import {
  allAreUnknown,
  answersAnything,
  oneIsUnknown,
  targetUnknown,
} from "../../rules/probe/target-unknown";
import type { Finding, Problem, Rule } from "../../rules/rule";
import { webAddress, withoutFragment } from "./addresses";
import { newPattern } from "./moves";
import type { Target } from "./sample";
import { isLedToOtherPath, MADE_UP_TOKEN, verdictsOn, type Verdict } from "./verdicts";
import { isSuccess, type Visit } from "./visit";

const TELLING = {
  dead: { rule: targetDead, one: oneIsDead, all: allAreDead },
  moved: { rule: targetMoved, one: oneHasMoved, all: allHaveMoved },
  unknown: { rule: targetUnknown, one: oneIsUnknown, all: allAreUnknown },
};

type Judged = Target & Verdict;

/** A target that cannot exist. There is none where the token is part of the host or the fragment. */
export function madeUpTarget({ target }: Header, targets: readonly Target[]): URL | undefined {
  const madeUp = webAddress(target.expand(MADE_UP_TOKEN));
  const isOnSite = targets.some(({ address }) => address.origin === madeUp?.origin);
  return madeUp && isOnSite && withoutFragment(madeUp).includes(MADE_UP_TOKEN) ? madeUp : undefined;
}

export function targetFindings(
  header: Header<FieldEntry>,
  targets: readonly Target[],
  visits: readonly Visit[],
  madeUp?: Visit,
): Finding[] {
  const tokens = targets.map(({ link }) => link[roleFor("target", link)]);
  const judged = verdictsOn(visits, tokens, madeUp).map((verdict, index) => ({
    ...targets[index]!,
    ...verdict,
  }));
  const field = header.target.isDefault ? undefined : header.field("TARGET");
  const move = field && commonMove(header, field, judged);
  const faults = judged
    .filter((target) => target.state !== "alive")
    .filter(({ state }) => !move || state !== "moved");

  const [first] = faults;
  if (first && faults.length > 1 && faults.length === judged.length) {
    const { rule, all } = TELLING[first.state];
    const message = all(formatNumber(faults.length), first.evidence);
    if (faults.every(({ cause }) => cause === first.cause))
      return [findingOf(rule, { at: field?.valuePiece ?? pieceOf(first), message })];
  }
  const findings = faults.map((fault) => {
    const { rule, one } = TELLING[fault.state];
    return findingOf(rule, { at: pieceOf(fault), message: one(fault.evidence) });
  });
  if (move) findings.push(findingOf(targetMoved, move));
  // A site that leads unknown identifiers away does tell them from the known ones, or the verdicts have said that it does not.
  if (field && madeUp && isSuccess(madeUp) && !isLedToOtherPath(madeUp)) {
    const message = answersAnything(madeUp.start.href, madeUp.status!);
    findings.push(findingOf(targetUnknown, { at: field.valuePiece, message }));
  }
  return findings;
}

/** A new TARGET would break the links that stayed, and one move among many failures proves no pattern. */
function commonMove(header: Header, field: FieldEntry, judged: Judged[]): Problem | undefined {
  const moves = judged
    .filter((target) => target.state === "moved")
    .map(({ link, to }) => ({ token: link[roleFor("target", link)], to }));
  if (moves.length < Math.min(2, judged.length) || judged.some(({ state }) => state === "alive"))
    return undefined;
  const pattern = newPattern(header.target, moves);
  return pattern ? patternHasMoved(field, pattern, moves.length, judged.length) : undefined;
}

function pieceOf({ link }: Target): Piece {
  return link.piece(roleFor("target", link)) ?? Piece.trimmed(link);
}

export function findingOf(rule: Rule, problem: Problem): Finding {
  return { rule, severity: rule.severity, ...problem };
}
