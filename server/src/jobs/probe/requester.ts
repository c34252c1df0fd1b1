/** Single requests, made so that no site has cause to complain. */
import type { Obstacle } from "../../rules/probe/target-unknown";
import { NoAnswer, type Answer, type Clock, type Method, type Network } from "./network";
import { Pace } from "./pace";
import { within } from "./waiting";

/** For the head of an answer, and for each piece of its body. */
const TIME_LIMIT = 20_000;
const BODY_TIME_LIMIT = 10 * 60_000;
const LONGEST_BREAK = 60_000;
/** After a 429 that does not say how long. */
const USUAL_BREAK = 2000;
/** A site is given up after so many failures in a row, if they last longer than a hiccup. */
const [FAILURES_IN_A_ROW, HICCUP] = [12, 10_000];
/** These show that the site is there, and may answer otherwise for the next page. */
const OF_ONE_PAGE: readonly Obstacle["kind"][] = ["forbidden", "bot-wall", "status", "broken"];

export type Reply = { status: number; location?: string } | { obstacle: Obstacle };

export interface Errand {
  readonly signal: AbortSignal;
  /** Hears of each answer that came from a site, whatever it says. */
  readonly onAnswer: () => void;
  /** Is given a successful answer, if its body is wanted. */
  readonly read?: (answer: Answer) => Promise<void>;
}

/** One serves for any number of dumps, so that what a site has asked for holds for them all. */
export class Requester {
  private readonly paces = new Map<string, Pace>();
  /** By origin. */
  private readonly failures = new Map<string, { count: number; since: number }>();
  private readonly givenUp = new Map<string, Reply>();

  constructor(
    private readonly network: Network,
    readonly clock: Clock,
  ) {}

  hasGivenUp({ origin }: URL): boolean {
    return this.givenUp.has(origin);
  }

  async request(method: Method, address: URL, errand: Errand): Promise<Reply> {
    const { origin, hostname } = address;
    const pace = this.paces.get(hostname) ?? new Pace(this.clock);
    this.paces.set(hostname, pace);
    const send = async (): Promise<Reply> =>
      this.givenUp.get(origin) ?? this.note(origin, await this.send(method, address, errand, pace));
    return this.givenUp.get(origin) ?? pace.inTurn(send, errand.signal);
  }

  private async send(method: Method, address: URL, errand: Errand, pace: Pace): Promise<Reply> {
    const { signal } = errand;
    const connection = new AbortController();
    try {
      const request = this.network.request(method, address, connection.signal);
      const { status, headers, body } = await within(this.clock, TIME_LIMIT, request, signal);
      errand.onAnswer();
      const delay = status === 429 || status === 503 ? this.breakAskedFor(headers) : 0;
      if (delay > LONGEST_BREAK) return { obstacle: { kind: "later", detail: status } };
      pace.holdFor(status === 429 ? delay || USUAL_BREAK : delay);
      const obstacle = obstacleIn(status, headers);
      if (obstacle) return { obstacle };
      if (status < 300) await errand.read?.({ status, headers, body: this.timed(body, signal) });
      return { status, location: REDIRECTS.includes(status) ? headers.location : undefined };
    } catch (error) {
      if (error instanceof NoAnswer) return { obstacle: error.obstacle };
      throw error;
    } finally {
      connection.abort();
    }
  }

  /** A site that wants its peace, or only ever keeps us waiting, is not asked again. */
  private note(origin: string, reply: Reply): Reply {
    const kind = "obstacle" in reply ? reply.obstacle.kind : undefined;
    if (!kind || OF_ONE_PAGE.includes(kind)) {
      this.failures.delete(origin);
      return reply;
    }
    const now = this.clock.now();
    const failures = this.failures.get(origin) ?? { count: 0, since: now };
    this.failures.set(origin, failures);
    const isLasting = ++failures.count >= FAILURES_IN_A_ROW && now - failures.since > HICCUP;
    if (kind === "later" || kind === "local" || isLasting) this.givenUp.set(origin, reply);
    return reply;
  }

  /** Retry-After holds seconds or a date. A date is by the server's clock, which may be off. */
  private breakAskedFor({ "retry-after": value = "", date = "" }: Answer["headers"]): number {
    if (/^\d+$/.test(value.trim())) return 1000 * Number(value);
    return Date.parse(value) - (Date.parse(date) || this.clock.now()) || 0;
  }

  private async *timed(body: Answer["body"], signal: AbortSignal): Answer["body"] {
    const { clock } = this;
    const end = clock.now() + BODY_TIME_LIMIT;
    const chunks = body[Symbol.asyncIterator]();
    while (clock.now() < end) {
      const next = await within(clock, TIME_LIMIT, chunks.next(), signal);
      if (next.done) return;
      yield next.value;
    }
    throw new NoAnswer({ kind: "time-out" });
  }
}

const REDIRECTS = [301, 302, 303, 307, 308];

/** Only a success, a redirect, 404 and 410 say something about a page. */
function obstacleIn(status: number, headers: Answer["headers"]): Obstacle | undefined {
  const detail = status;
  // Cloudflare, Amazon (with 202, too) and LinkedIn.
  if (headers["cf-mitigated"] || headers["x-amzn-waf-action"] || status === 999)
    return { kind: "bot-wall", detail };
  if (status < 300 || status === 404 || status === 410) return undefined;
  if (REDIRECTS.includes(status) && headers.location) return undefined;
  if (status === 401 || status === 403) return { kind: "forbidden", detail };
  if (status === 429) return { kind: "busy", detail };
  return { kind: status >= 500 ? "broken" : "status", detail };
}
