import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const linkNoSource: Rule = {
  code: "link-no-source",
  severity: "warning",
  fades: true,
  spoilsLink: true,
  doc: {
    when: translatable("A link has no source token."),
    fix: "Remove it.",
    wrong: withLinks("alice|Alice", "|Bob"),
    right: withLinks("alice|Alice"),
  },
  link: () => (link) => {
    if (link.source !== "") return;
    return {
      at: Piece.trimmed(link),
      message: t(
        "The source is missing here, so this gives no link. Add the source, or remove the rest.",
      ),
      fixes: () => [{ title: t("Remove it"), edits: [link.remove()] }],
    };
  },
};
