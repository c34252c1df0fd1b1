import type { LinkEntry } from "../../format/entries";
import { changeTokens } from "../../format/link";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withLinks } from "../examples";
import { shareOf } from "../habits";
import type { Rule } from "../rule";

/** A pattern that names an authority asks for the source. */
const TAKES_SOURCES = /(?:[gp]nd|viaf|orcid|isni)(?:[_-]?id)?\W{0,2}\{\+?ID\}/i;
const SLUGS = ["anna-abel", "berta-bach", "carl-cramer", "dora-diehl", "emil-ernst"];

export const linkSlugAsAnnotation: Rule = {
  code: "link-slug-as-annotation",
  severity: "info",
  doc: {
    when: translatable(
      "Under a TARGET, the links are `source|some-slug` throughout, each with another slug. `source||some-slug` was probably meant.",
    ),
    fix: "Make the slugs targets.",
    wrong: withLinks(...SLUGS.map((slug, index) => `a${index}|${slug}`)),
    right: withLinks(...SLUGS.map((slug, index) => `a${index}||${slug}`)),
  },
  dump({ head: { header }, sample }) {
    const { target, relationPattern } = header;
    if (target.isDefault || relationPattern || header.value("ANNOTATION")) return;
    const links = sample.filter(hasSlug);
    const isThroughout =
      links.length >= Math.max(SLUGS.length, sample.length * 0.9) &&
      shareOf(links, ({ annotation }) => /_|^[^\p{Lu}]+-[^\p{Lu}]+$/u.test(annotation)) > 0.5 &&
      // A record that has two sources stands twice.
      new Set(links.map((link) => link.annotation)).size >= links.length * 0.95;
    const [first] = links;
    const at = isThroughout && !TAKES_SOURCES.test(target.text) && first?.piece("annotation");
    if (!first || !at) return;
    return {
      at,
      message: t(
        "Tokens such as {0} look like parts of addresses, but are read as annotations, and the targets are built from the sources. If they belong in TARGET, write two bars before them.",
        quote(first.annotation),
      ),
      fixes: () => [
        {
          title: t("Make them targets"),
          edits: [],
          everyLink: (link) =>
            hasSlug(link)
              ? [link.rewrite(changeTokens(link, { annotation: "", target: link.annotation }))]
              : [],
        },
      ],
    };
  },
};

function hasSlug({ annotation, target }: LinkEntry): boolean {
  return target === "" && !/[ ,:]/.test(annotation) && /\p{L}/u.test(annotation);
}
