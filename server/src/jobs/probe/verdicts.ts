/** Judges each visit, in the light of the others. */
import { endsAtCommonPage, isGone } from "../../rules/probe/target-dead";
import { hasMoved } from "../../rules/probe/target-moved";
import { isInTheWay } from "../../rules/probe/target-unknown";
import { isStartPage, pageOf, withoutSession } from "./addresses";
import { newAddress } from "./moves";
import { isSuccess, type Visit } from "./visit";

export type Verdict =
  | { state: "alive" }
  | { state: "dead" | "unknown"; evidence: string; cause: string }
  | { state: "moved"; evidence: string; cause: string; to: URL };

/** `madeUp` is the visit to an identifier that cannot exist. */
export function verdictsOn(visits: readonly Visit[], madeUp?: Visit): Verdict[] {
  const common = commonPages(visits);
  if (madeUp && isSuccess(madeUp)) common.add(landingOf(madeUp));
  return visits.map((visit) => {
    const { start, end, status, obstacle } = visit;
    if (obstacle) {
      // The name of a host or a page does not make it another cause, but another status does.
      const cause = obstacle.kind + (typeof obstacle.detail === "number" ? obstacle.detail : "");
      return { state: "unknown", evidence: isInTheWay(start.href, obstacle), cause };
    }
    if (!isSuccess(visit)) {
      const evidence = isGone(start.href, status, isLedAway(visit) ? end.href : undefined);
      return { state: "dead", evidence, cause: "dead" };
    }
    if (isLedAway(visit) && common.has(landingOf(visit))) {
      const evidence = endsAtCommonPage(start.href, withoutSession(end).href);
      return { state: "dead", evidence, cause: "dead" };
    }
    const to = newAddress(visit);
    return to
      ? { state: "moved", evidence: hasMoved(start.href, to.href), cause: "moved", to }
      : { state: "alive" };
  });
}

/**
 * The pages that stand in for missing ones. Two records that were merged share a page too, so
 * that alone is not enough: it must be the start page, or take in all or most of the targets.
 */
function commonPages(visits: readonly Visit[]): Set<string> {
  const arrivals = new Map<string, { end: URL; starts: Set<string> }>();
  for (const visit of visits.filter((visit) => isSuccess(visit) && isLedAway(visit))) {
    const arrival = arrivals.get(landingOf(visit)) ?? { end: visit.end, starts: new Set() };
    arrival.starts.add(spellingAside(visit.start));
    arrivals.set(landingOf(visit), arrival);
  }
  const judged = visits.filter(({ obstacle }) => !obstacle).length;
  const pages = new Set<string>();
  for (const [page, { end, starts }] of arrivals) {
    const isMost = starts.size === judged || starts.size > Math.max(2, judged / 2);
    if (starts.size > 1 && (isMost || isStartPage(end))) pages.add(page);
  }
  return pages;
}

/** A redirect to a place within a long list is a landing of its own. */
function landingOf({ end }: Visit): string {
  return pageOf(end) + end.hash;
}

function isLedAway({ start, end }: Visit): boolean {
  return spellingAside(start) !== spellingAside(end);
}

function spellingAside(address: URL): string {
  return pageOf(address).replace(/^https?:\/\/(?:www\.)?/, "");
}
