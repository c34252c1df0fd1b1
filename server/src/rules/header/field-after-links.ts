import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { FORMAT, lines, PREFIX, TARGET, withLinks } from "../examples";
import type { Rule } from "../rule";

export const fieldAfterLinks: Rule = {
  code: "field-after-links",
  severity: "error",
  fades: true,
  doc: {
    when: translatable("A meta line stands below the first link, where it has no effect."),
    fix: "Move it up.",
    wrong: withLinks("alice", "#MESSAGE: Letters"),
    right: lines(FORMAT, PREFIX, TARGET, "#MESSAGE: Letters", "", "alice"),
  },
  lateField(field, { head }) {
    const { name, value } = field;
    const given = head.header.field(name)?.value;
    const replaces = Boolean(given) && given !== value;
    return {
      at: Piece.trimmed(field),
      message: t(
        "This meta line has no effect: the header ended at line {0}, which is read as a link. Move it above that line.",
        String(head.end.line + 1),
      ),
      fixes: () => [
        {
          title: replaces
            ? t("Move it up, in place of the header's {0}", name)
            : t("Move it up into the header"),
          kind: replaces ? "choice" : undefined,
          edits: [head.setField(name, value), field.remove()],
        },
      ],
    };
  },
};
