import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { removeLine } from "../../format/text/meta-line";
import { withLinks } from "../examples";
import { intendedField } from "../header/intended-field";
import type { Fix, Rule } from "../rule";

export const comment: Rule = {
  code: "comment",
  severity: "warning",
  fades: true,
  doc: {
    when: translatable("A line is a comment. BEACON has none."),
    fix: "Remove it, or make it the meta line that it looks like.",
    wrong: withLinks("# poets", "alice"),
    right: withLinks("alice"),
  },
  aside(aside, { head }) {
    if (aside.reason !== "comment") return;
    const at = Piece.trimmed(aside);
    const field =
      aside.line < head.end.line || head.end.character > 0 ? intendedField(at) : undefined;
    const remove: Fix = { title: t("Remove the comment"), edits: [removeLine(aside)] };
    if (field) {
      return {
        at,
        message: t(
          "This line is read as a comment, so it sets nothing. For a meta field, start it with “#{0}:”.",
          field.name,
        ),
        fixes: () => [
          { title: t("Make it the {0} field", field.name), kind: "choice", edits: [field.edit] },
          remove,
        ],
      };
    }
    return {
      at,
      message: t(
        "BEACON has no comments: other programs stop at this line or read it as a link. Remove it, or move its text to DESCRIPTION.",
      ),
      fixes: () => [remove],
    };
  },
};
