import { formatNumber } from "../../basics/wording";
import type { FieldEntry } from "../../format/entries";
import type { Problem, Rule } from "../rule";
import { quoteAddress, withTarget } from "./tried";

export const targetMoved: Rule = {
  code: "target-moved",
  severity: "warning",
  doc: {
    when: "On trying the links: a target redirects permanently to another address.",
    fix: "Rewrite TARGET, if one new pattern explains all the moves.",
    wrong: withTarget("http://example.com/old/"),
    right: withTarget("http://example.com/people/"),
  },
};

export function hasMoved(target: string, to: string): string {
  return `${quoteAddress(target)} has moved permanently to ${quoteAddress(to)}.`;
}

export function oneHasMoved(evidence: string): string {
  return `${evidence} The link works only as long as the site redirects it. Give it the new address.`;
}

export function allHaveMoved(tried: string, evidence: string): string {
  return `All ${tried} links that were tried have moved, and work only as long as the site redirects them. No new TARGET would mend them all, so make the dump anew from the site's data. This is the first: ${evidence}`;
}

export function patternHasMoved(
  field: FieldEntry,
  pattern: string,
  moved: number,
  tried: number,
): Problem {
  return {
    at: field.valuePiece,
    message: `The targets have moved permanently (${formatNumber(moved)} of ${formatNumber(tried)} tried), and the links work only as long as the site redirects them. Change TARGET to ${quoteAddress(pattern)}.`,
    fixes: () => [
      { title: `Change TARGET to ${quoteAddress(pattern)}`, edits: [field.setValue(pattern)] },
    ],
  };
}
