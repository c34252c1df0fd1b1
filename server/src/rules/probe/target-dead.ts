import type { Rule } from "../rule";
import { quoteAddress, withTarget } from "./tried";

export const targetDead: Rule = {
  code: "target-dead",
  severity: "error",
  doc: {
    when: "On trying the links: a target answers 404 or 410, or different targets end at one page, such as the start page.",
    wrong: withTarget("http://example.com/poeple/"),
    right: withTarget("http://example.com/people/"),
  },
};

/** `end` is where redirects led, if there were any. */
export function isGone(target: string, status: number, end?: string): string {
  return end
    ? `${quoteAddress(target)} leads to ${quoteAddress(end)}, which answers ${status}: there is no such page.`
    : `${quoteAddress(target)} answers ${status}: there is no such page.`;
}

export function endsAtCommonPage(target: string, page: string): string {
  return `${quoteAddress(target)} has no page of its own: it ends at ${quoteAddress(page)}, as other addresses do.`;
}

export function oneIsDead(evidence: string): string {
  return `${evidence} Readers will not find what the link promises. Correct or remove it.`;
}

export function allAreDead(tried: string, evidence: string): string {
  return `All ${tried} links that were tried are dead, so the others probably are too. Look for a slip in their common address, or for the site's new one. This is the first: ${evidence}`;
}
