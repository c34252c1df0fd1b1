/** Judges each visit, in the light of the others. */
import { endsAtCommonPage, endsAtErrorPage, isGone } from "../../rules/probe/target-dead";
import { hasMoved } from "../../rules/probe/target-moved";
import { endsLikeMadeUp, isInTheWay } from "../../rules/probe/target-unknown";
import { isErrorPage, isStartPage, pageOf, withoutSession } from "./addresses";
import { newAddress } from "./moves";
import { isSuccess, type Visit } from "./visit";

export const MADE_UP_TOKEN = "no-such-id-7f3a9c";

export type Verdict =
  | { state: "alive" }
  | { state: "dead" | "unknown"; evidence: string; cause: string }
  | { state: "moved"; evidence: string; cause: string; to: URL };

/** `tokens` are those that the targets were made of. `madeUp` is the visit to an identifier that cannot exist. */
export function verdictsOn(
  visits: readonly Visit[],
  tokens: readonly string[],
  madeUp?: Visit,
): Verdict[] {
  const common = commonPages(visits);
  if (madeUp && isSuccess(madeUp)) common.add(landingOf(madeUp));
  return visits.map((visit, index) => {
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
    if (madeUp && isLedLike(madeUp, visit, tokens[index]!)) {
      const page = withoutSession(end).href;
      return isErrorPage(madeUp.end, madeUp.start)
        ? { state: "dead", evidence: endsAtErrorPage(start.href, page), cause: "dead" }
        : { state: "unknown", evidence: endsLikeMadeUp(start.href, page), cause: "made-up" };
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

/** A page that takes in any token may be one for errors, so it is no new address. */
function isLedLike(madeUp: Visit, visit: Visit, token: string): boolean {
  return (
    isSuccess(madeUp) &&
    isLedToOtherPath(madeUp) &&
    landingOf(madeUp).replaceAll(MADE_UP_TOKEN, () => token) === landingOf(visit)
  );
}

/** A site that has only changed its scheme or its host keeps its paths. */
export function isLedToOtherPath({ start, end }: Visit): boolean {
  const pathOf = (address: URL): string => pageOf(address).slice(address.origin.length);
  return pathOf(start) !== pathOf(end);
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
