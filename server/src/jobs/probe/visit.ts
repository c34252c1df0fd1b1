/** Follows an address to its end. */
import type { Obstacle } from "../../rules/probe/target-unknown";
import { isWall, webAddress, withoutFragment } from "./addresses";
import type { Method } from "./network";
import type { Errand, Requester } from "./requester";
import { pause } from "./waiting";

const MAX_REDIRECTS = 10;
const RETRY_PAUSES = [1000, 3000];

type Kinds = readonly Obstacle["kind"][];
const MAY_PASS: Kinds = ["busy", "broken", "time-out", "connection", "name", "proxy-status"];
const SAME_FOR_GET: Kinds = ["local", "later", "certificate"];

export interface Redirect {
  readonly to: URL;
  readonly isPermanent: boolean;
}

interface Way {
  readonly start: URL;
  readonly redirects: readonly Redirect[];
  readonly end: URL;
}

/** It ends with a success, with 404 or 410, or at an obstacle. */
export type Visit = Way &
  ({ status: number; obstacle?: undefined } | { status?: undefined; obstacle: Obstacle });

export function isSuccess({ status }: Visit): boolean {
  return status !== undefined && status < 300;
}

export async function visit(requester: Requester, start: URL, errand: Errand): Promise<Visit> {
  if (!errand.read) {
    // Many servers get HEAD wrong, in every possible way, so only its success is believed.
    const head = await follow(requester, "HEAD", start, errand);
    if (isSuccess(head) || endsAt(head, SAME_FOR_GET)) return head;
  }
  let get = await follow(requester, "GET", start, errand);
  for (const delay of RETRY_PAUSES) {
    if (!endsAt(get, MAY_PASS) || requester.hasGivenUp(get.end)) break;
    await pause(requester.clock, delay, errand.signal);
    get = await follow(requester, "GET", start, errand);
  }
  return get;
}

function endsAt({ obstacle }: Visit, kinds: Kinds): boolean {
  return obstacle !== undefined && kinds.includes(obstacle.kind);
}

async function follow(
  requester: Requester,
  method: Method,
  start: URL,
  errand: Errand,
): Promise<Visit> {
  const redirects: Redirect[] = [];
  const asked = new Set<string>();
  for (let end = start; ;) {
    const way = { start, redirects, end };
    const stop = (kind: Obstacle["kind"], detail?: string | number): Visit => ({
      ...way,
      obstacle: { kind, detail },
    });
    if (asked.has(withoutFragment(end))) return stop("loop");
    asked.add(withoutFragment(end));
    const reply = await requester.request(method, end, errand);
    if ("obstacle" in reply) return { ...way, ...reply };
    const { status, location } = reply;
    if (location === undefined)
      return isWall(end, start) ? stop("wall", end.origin + end.pathname) : { ...way, status };
    if (redirects.length === MAX_REDIRECTS) return stop("redirects", MAX_REDIRECTS);
    const to = webAddress(location, end);
    if (!to) return stop("not-web", location);
    redirects.push({ to, isPermanent: status === 301 || status === 308 });
    end = to;
  }
}
