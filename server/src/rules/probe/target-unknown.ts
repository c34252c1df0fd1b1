import { t, translatable } from "../../basics/language";
import type { Rule } from "../rule";
import { quoteAddress, withTarget } from "./tried";

export const targetUnknown: Rule = {
  code: "target-unknown",
  severity: "info",
  doc: {
    when: translatable(
      "On trying the links: an address could not be judged, as with 401, 403, 429, 5xx, a time-out, or a failure of the name or the certificate. Or the site answers 200 to an identifier that was made up.",
    ),
    wrong: withTarget("http://example.com/staff-only/"),
    right: withTarget("http://example.com/people/"),
  },
};

/** What can keep us from a page, with the detail that each is told with. */
const OBSTACLES = {
  status: (status) => t("The site answers {0}, which says nothing about the page.", status),
  forbidden: (status) =>
    t("The site answers {0}: it wants a login, or turns programs away.", status),
  busy: (status) => t("The site answers {0}: it wants fewer requests.", status),
  broken: (status) => t("The site answers {0}: it has a fault, perhaps a passing one.", status),
  later: (status) =>
    t("The site answers {0} and asks for a long break, so it was left alone.", status),
  "bot-wall": (status) => t("The site answers {0} with a test that keeps programs out.", status),
  wall: (page) =>
    t(
      "It leads to {0}, which looks like a page for login, consent or maintenance.",
      quoteAddress(page),
    ),
  loop: () => t("Its redirects run in a circle, as on sites that insist on cookies."),
  redirects: (limit) => t("It redirects more than {0} times.", limit),
  "not-web": (to) => t("It redirects to {0}, which is no http or https address.", quoteAddress(to)),
  "time-out": () => t("The request timed out."),
  name: (host) => t("The name {0} could not be looked up.", quoteAddress(host)),
  certificate: (code) => t("The certificate or the encryption was not accepted ({0}).", code),
  connection: (code) => t("The connection failed ({0}).", code),
  local: (host) =>
    t(
      "{0} is a local or private address, which is tried only if you allow it (on the command line, with --allow-local).",
      quoteAddress(host),
    ),
  proxy: (code) => t("The proxy could not be used ({0}).", code),
  "proxy-status": (status) => t("The proxy brought no page, only the error {0}.", status),
} satisfies Record<string, (detail: string) => string>;

export interface Obstacle {
  readonly kind: keyof typeof OBSTACLES;
  readonly detail?: string | number;
}

export function isInTheWay(address: string, { kind, detail = "" }: Obstacle): string {
  return t("{0} could not be judged. {1}", quoteAddress(address), OBSTACLES[kind](String(detail)));
}

export function endsLikeMadeUp(target: string, page: string): string {
  return t(
    "{0} redirects to {1}, but so does an identifier that was made up. That may be the new address, or a page for errors or login.",
    quoteAddress(target),
    quoteAddress(page),
  );
}

export function oneIsUnknown(evidence: string): string {
  return t("{0} That is no proof of a dead link. Open it in a browser.", evidence);
}

export function allAreUnknown(tried: string, evidence: string): string {
  return t(
    "All {0} links that were tried met the same obstacle, which is no proof that they are dead. Open one in a browser. This is the first: {1}",
    tried,
    evidence,
  );
}

export function answersAnything(madeUp: string, status: number): string {
  return t(
    "The site answers {0} even to {1}, which was made up, so a dead link would go unnoticed. Open a few links in a browser.",
    status,
    quoteAddress(madeUp),
  );
}
