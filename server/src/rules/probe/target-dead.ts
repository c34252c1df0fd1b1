import { t, translatable } from "../../basics/language";
import type { Rule } from "../rule";
import { quoteAddress, withTarget } from "./tried";

export const targetDead: Rule = {
  code: "target-dead",
  severity: "error",
  doc: {
    when: translatable(
      "On trying the links: a target answers 404 or 410, or different targets end at one page, such as the start page.",
    ),
    wrong: withTarget("http://example.com/poeple/"),
    right: withTarget("http://example.com/people/"),
  },
};

/** `end` is where redirects led, if there were any. */
export function isGone(target: string, status: number, end?: string): string {
  return end
    ? t(
        "{0} leads to {1}, which answers {2}: there is no such page.",
        quoteAddress(target),
        quoteAddress(end),
        status,
      )
    : t("{0} answers {1}: there is no such page.", quoteAddress(target), status);
}

export function endsAtCommonPage(target: string, page: string): string {
  return t(
    "{0} has no page of its own: it ends at {1}, as other addresses do.",
    quoteAddress(target),
    quoteAddress(page),
  );
}

export function endsAtErrorPage(target: string, page: string): string {
  return t(
    "{0} ends at the error page {1}, just as an identifier that was made up does.",
    quoteAddress(target),
    quoteAddress(page),
  );
}

export function oneIsDead(evidence: string): string {
  return t("{0} Readers will not find what the link promises. Correct or remove it.", evidence);
}

export function allAreDead(tried: string, evidence: string): string {
  return t(
    "All {0} links that were tried are dead, so the others probably are too. Look for a slip in their common address, or for the site's new one. This is the first: {1}",
    tried,
    evidence,
  );
}
