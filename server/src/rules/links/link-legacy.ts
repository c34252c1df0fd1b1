import { t, translatable } from "../../basics/language";
import type { LinkEntry } from "../../format/entries";
import { changeTokens } from "../../format/link";
import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Fix, Rule } from "../rule";

export const linkLegacy: Rule = {
  code: "link-legacy",
  severity: "warning",
  doc: {
    when: translatable(
      "A link is read in the form of 2012: `source|label|description|target`, or in XML with `id`, `label`, `description` or the source as text.",
    ),
    fix: "Write the current form: safe without a description, which else joins the annotation or is dropped.",
    wrong: withLinks("alice|||a1"),
    right: withLinks("alice||a1"),
  },
  link: () => (link) => {
    if (!link.isLegacy) return;
    return {
      at: Piece.trimmed(link),
      cause: t("Most links ({share}) are in the form of 2012."),
      message:
        link.syntax === "text"
          ? t(
              "This is read as source|label|description|target, the form of 2012. Other programs take the third token for the target. Write source|annotation|target.",
            )
          : t(
              "This link has the form of 2012, which other programs skip or read in part. Use the attributes source, annotation and target.",
            ),
      fixes: () => fixesFor(link),
    };
  },
};

function fixesFor(link: LinkEntry): Fix[] {
  const rewrite = (annotation: string): Fix["edits"] => [
    link.rewrite(changeTokens(link, { annotation, description: "" })),
  ];
  const { annotation, description } = link;
  if (description === "")
    return [{ title: t("Write the current form"), kind: "safe", edits: rewrite(annotation) }];
  return [
    {
      title: t("Write the current form, with the description in the annotation"),
      edits: rewrite(annotation ? `${annotation} (${description})` : description),
    },
    {
      title: t("Write the current form, without the description"),
      kind: "choice",
      edits: rewrite(annotation),
    },
  ];
}
