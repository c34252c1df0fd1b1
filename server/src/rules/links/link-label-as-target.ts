import type { LinkEntry } from "../../format/entries";
import { changeTokens } from "../../format/link";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withLinks } from "../examples";
import { shareOf } from "../habits";
import type { Fix, Rule } from "../rule";

/** Wikis and searches do take a name. */
const TAKES_NAMES = /\/wiki\/|[?&/](?:q|query|search|suche|term|title|lemma|\w*name)[=/]/i;
const NAMES = ["Abel, Anna", "Bach, Berta", "Cramer, Carl"];

export const linkLabelAsTarget: Rule = {
  code: "link-label-as-target",
  severity: "warning",
  doc: {
    when: translatable(
      "Under a TARGET, the links are `source|hits|Name, Given` throughout, so each target is built from a name.",
    ),
    fix: "Make the names annotations, with or without the hits. You choose.",
    wrong: withLinks(...NAMES.map((name, index) => `a${index}|3|${name}`)),
    right: withLinks(...NAMES.map((name, index) => `a${index}|${name} (3)`)),
  },
  dump({ head: { header }, sample }) {
    if (header.target.isDefault || TAKES_NAMES.test(header.target.text)) return;
    const named = sample.filter(
      (link) => hasHitsAndLabel(link) && /^\p{L}[^,]*, \p{L}/u.test(link.target),
    );
    const isThroughout =
      shareOf(sample, hasHitsAndLabel) >= 0.9 && named.length > sample.length / 2;
    const at = named.length >= 3 && isThroughout ? named[0]!.piece("target") : undefined;
    if (!at) return;
    return {
      at,
      message: t(
        "The third token of these links looks like a name, but it is read as the target, giving {0}. If TARGET expects the source, make the names annotations.",
        quote(header.target.expand(named[0]!.target)),
      ),
      fixes: () => [
        fix(
          t("Make the names annotations, with the hits in brackets"),
          ({ target, annotation }) => `${target} (${annotation})`,
        ),
        fix(t("Make the names annotations, and drop the hits"), ({ target }) => target),
        fix(t("Keep the hits, and drop the names"), ({ annotation }) => annotation),
      ],
    };
  },
};

function hasHitsAndLabel({ annotation, target }: LinkEntry): boolean {
  return /^\d+$/.test(annotation) && /\p{L}/u.test(target);
}

function fix(title: string, annotationOf: (link: LinkEntry) => string): Fix {
  return {
    title,
    kind: "choice",
    edits: [],
    everyLink: (link) =>
      hasHitsAndLabel(link)
        ? [link.rewrite(changeTokens(link, { annotation: annotationOf(link), target: "" }))]
        : [],
  };
}
