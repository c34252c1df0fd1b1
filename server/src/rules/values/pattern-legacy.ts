import { t, translatable } from "../../basics/language";
import { PLACEHOLDER, withCurrentPlaceholders } from "../../format/pattern";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const patternLegacy: Rule = {
  code: "pattern-legacy",
  severity: "warning",
  doc: {
    when: translatable("A placeholder is written `{id}` or `{TARGET}`."),
    fix: "Safe: write `{ID}`.",
    wrong: withFields("#TARGET: http://example.com/{id}.html"),
    right: withFields("#TARGET: http://example.com/{ID}.html"),
  },
  value({ valuePiece }, name, { head }) {
    if (!head.header.isPattern(name)) return;
    const old = [...valuePiece.text.matchAll(PLACEHOLDER)].find(
      ([found]) => withCurrentPlaceholders(found) !== found,
    );
    if (!old) return;
    const current = withCurrentPlaceholders(old[0]);
    return {
      at: valuePiece.part(old.index, old[0].length),
      message: t(
        "Other programs do not know {0} as a placeholder, so all their links break. Write {1}.",
        old[0],
        current,
      ),
      fixes: () => [
        {
          title: t("Write {0}", current),
          kind: "safe",
          edits: [valuePiece.replace(withCurrentPlaceholders(valuePiece.text))],
        },
      ],
    };
  },
};
