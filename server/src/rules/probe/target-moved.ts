import { t, translatable } from "../../basics/language";
import type { FieldEntry } from "../../format/entries";
import type { Problem, Rule } from "../rule";
import { quoteAddress, withTarget } from "./tried";

export const targetMoved: Rule = {
  code: "target-moved",
  severity: "warning",
  doc: {
    when: translatable("On trying the links: a target redirects permanently to another address."),
    fix: "Rewrite TARGET, if one new pattern explains all the moves.",
    wrong: withTarget("http://example.com/old/"),
    right: withTarget("http://example.com/people/"),
  },
};

export function hasMoved(target: string, to: string): string {
  return t("{0} has moved permanently to {1}.", quoteAddress(target), quoteAddress(to));
}

export function oneHasMoved(evidence: string): string {
  return t(
    "{0} The link works only as long as the site redirects it. Give it the new address.",
    evidence,
  );
}

export function allHaveMoved(tried: string, evidence: string): string {
  return t(
    "All {0} links that were tried have moved, and work only as long as the site redirects them. No new TARGET would mend them all, so make the dump anew from the site's data. This is the first: {1}",
    tried,
    evidence,
  );
}

export function patternHasMoved(
  field: FieldEntry,
  pattern: string,
  moved: number,
  tried: number,
): Problem {
  return {
    at: field.valuePiece,
    message: t(
      "The targets have moved permanently ({0} of {1} tried), and the links work only as long as the site redirects them. Change TARGET to {2}.",
      moved,
      tried,
      quoteAddress(pattern),
    ),
    fixes: () => [
      { title: t("Change TARGET to {0}", quoteAddress(pattern)), edits: [field.setValue(pattern)] },
    ],
  };
}
