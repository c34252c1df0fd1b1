import type { Rule } from "../rule";
import { quoteAddress, withTarget } from "./tried";

export const targetUnknown: Rule = {
  code: "target-unknown",
  severity: "info",
  doc: {
    when: "On trying the links: an address could not be judged, as with 401, 403, 429, 5xx, a time-out, or a failure of the name or the certificate. Or the site answers 200 to an identifier that was made up.",
    wrong: withTarget("http://example.com/staff-only/"),
    right: withTarget("http://example.com/people/"),
  },
};

/** What can keep us from a page, with the detail that each is told with. */
const OBSTACLES = {
  status: (status) => `The site answers ${status}, which says nothing about the page.`,
  forbidden: (status) => `The site answers ${status}: it wants a login, or turns programs away.`,
  busy: (status) => `The site answers ${status}: it wants fewer requests.`,
  broken: (status) => `The site answers ${status}: it has a fault, perhaps a passing one.`,
  later: (status) => `The site answers ${status} and asks for a long break, so it was left alone.`,
  "bot-wall": (status) => `The site answers ${status} with a test that keeps programs out.`,
  wall: (page) =>
    `It leads to ${quoteAddress(page)}, which looks like a page for login, consent or maintenance.`,
  loop: () => "Its redirects run in a circle, as on sites that insist on cookies.",
  redirects: (limit) => `It redirects more than ${limit} times.`,
  "not-web": (to) => `It redirects to ${quoteAddress(to)}, which is no http or https address.`,
  "time-out": () => "The request timed out.",
  name: (host) => `The name ${quoteAddress(host)} could not be looked up.`,
  certificate: (code) => `The certificate or the encryption was not accepted (${code}).`,
  connection: (code) => `The connection failed (${code}).`,
  local: (host) =>
    `${quoteAddress(host)} is a local or private address, which is tried only if you allow it (on the command line, with --allow-local).`,
  proxy: (code) => `The proxy could not be used (${code}).`,
  "proxy-status": (status) => `The proxy brought no page, only the error ${status}.`,
} satisfies Record<string, (detail: string) => string>;

export interface Obstacle {
  readonly kind: keyof typeof OBSTACLES;
  readonly detail?: string | number;
}

export function isInTheWay(address: string, { kind, detail = "" }: Obstacle): string {
  return `${quoteAddress(address)} could not be judged. ${OBSTACLES[kind](String(detail))}`;
}

export function oneIsUnknown(evidence: string): string {
  return `${evidence} That is no proof of a dead link. Open it in a browser.`;
}

export function allAreUnknown(tried: string, evidence: string): string {
  return `All ${tried} links that were tried met the same obstacle, which is no proof that they are dead. Open one in a browser. This is the first: ${evidence}`;
}

export function answersAnything(madeUp: string, status: number): string {
  return `The site answers ${status} even to ${quoteAddress(madeUp)}, which was made up, so a dead link would go unnoticed. Open a few links in a browser.`;
}
