import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { LinkElement } from "../../format/xml/link-element";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const linkDuplicate: Rule = {
  code: "link-duplicate",
  severity: "warning",
  fades: true,
  doc: {
    when: translatable("A link equals an earlier one, however the two are abbreviated."),
    fix: "Remove the repeat. That is safe unless it holds other text, such as a fourth token or an XML comment.",
    wrong: withLinks("alice", "alice||alice"),
    right: withLinks("alice"),
  },
  duplicate: (link, firstLine) => ({
    at: Piece.trimmed(link),
    firstLine,
    message: t(
      "This is the same link as in line {0}, and counts only once. Remove it.",
      String(firstLine + 1),
    ),
    fixes: () => [
      link.ignored !== "" || (link instanceof LinkElement && link.hasExtras)
        ? { title: t("Remove the duplicate, with the other text in it"), edits: [link.remove()] }
        : { title: t("Remove the duplicate"), kind: "safe", edits: [link.remove()] },
    ],
  }),
};
