import { PLACEHOLDER, withCurrentPlaceholders } from "../../format/pattern";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const patternLegacy: Rule = {
  code: "pattern-legacy",
  severity: "warning",
  doc: {
    when: "A placeholder is written `{id}` or `{TARGET}`.",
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
      message: `Other programs do not know ${old[0]} as a placeholder, so all their links break. Write ${current}.`,
      fixes: () => [
        {
          title: `Write ${current}`,
          kind: "safe",
          edits: [valuePiece.replace(withCurrentPlaceholders(valuePiece.text))],
        },
      ],
    };
  },
};
