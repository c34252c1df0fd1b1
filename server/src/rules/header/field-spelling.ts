import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const fieldSpelling: Rule = {
  code: "field-spelling",
  severity: "warning",
  doc: {
    when: translatable(
      "A field's name is not in capitals, is indented, or has a blank before its colon.",
    ),
    fix: "Safe: write it the regular way.",
    wrong: withFields("#Name: Letters"),
    right: withFields("#NAME: Letters"),
  },
  field(field) {
    if (field.syntax !== "text") return;
    const { name, namePiece, valuePiece } = field;
    const start = new Piece(field, 0, valuePiece.from);
    const isRegular = !/[a-z]/.test(namePiece.text) && !/^[ \t\uFEFF]|[ \t]:/.test(start.text);
    if (isRegular) return;
    return {
      at: Piece.trimmed(field, 0, start.to),
      message: t(
        "Other programs know this field only as “#{0}:”, at the very start of the line. Write it that way.",
        name,
      ),
      fixes: () => [
        {
          title: t("Write #{0}:", name),
          kind: "safe",
          edits: [start.replace(`#${name}:${valuePiece.text && " "}`)],
        },
      ],
    };
  },
};
