/** A network that exists in memory alone. */
import { inputOf } from "../../server/src/bytes/input";
import { placeOf } from "../../server/src/jobs/findings";
import { NoAnswer } from "../../server/src/jobs/probe/network";
import { Probe } from "../../server/src/jobs/probe/probe";
import { Requester } from "../../server/src/jobs/probe/requester";
import { lines } from "../support/dumps";
import { virtualClock } from "./clocks";

export const SILENCE = new Promise(() => {});
export const redirect = (status, location) => ({ status, headers: { location } });
export const failure = (kind, detail) => new NoAnswer({ kind, detail });

/**
 * `site` is given a request, and gives a status, an answer or a failure. If it gives nothing, the
 * made-up identifier gets 404 and all else 200.
 */
export function worldWith(site, clock = virtualClock()) {
  const requests = [];
  const network = {
    async request(method, address, signal) {
      const { href, host, pathname: path } = address;
      const id = path.split("/").at(-1);
      const open = requests.filter((other) => other.host === host && !other.signal.aborted).length;
      const nth = requests.filter((other) => other.href === href).length + 1;
      const request = { method, href, host, path, id, nth, open, signal, time: clock.now() };
      requests.push(request);
      const given = (await site(request)) ?? (href.includes("no-such-id") ? 404 : 200);
      if (given instanceof Error) throw given;
      const answer = typeof given === "number" ? { status: given } : given;
      const { status = 200, headers = {}, body = "" } = answer;
      async function* chunks() {
        if (typeof body === "function") yield* body();
        else yield Buffer.from(body);
      }
      return { status, headers, body: chunks() };
    },
  };
  return { requests, clock, requester: new Requester(network, clock) };
}

export const dumpOf = (tokens = ["a", "b", "c"], target = "http://site.test/p/{ID}", ...fields) =>
  lines("#PREFIX: urn:x:", `#TARGET: ${target}`, ...fields, "", ...tokens);

/** `found` has each finding as `line code`. */
export async function probed(dump, site, { clock, ...options } = {}) {
  const world = worldWith(site, clock);
  const result = await (await Probe.plan(inputOf(dump), options)).run(world.requester, options);
  const places = result.findings.map(placeOf);
  return {
    ...world,
    ...result,
    found: places.map(({ line, code }) => `${line} ${code}`),
    messages: places.map(({ message }) => message).join("\n"),
  };
}
