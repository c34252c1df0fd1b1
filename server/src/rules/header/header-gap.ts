import { t, translatable } from "../../basics/language";
import { emptyLine, Piece } from "../../format/piece";
import { deletion, lineStart } from "../../format/position";
import { FORMAT, lines, PREFIX } from "../examples";
import type { Problem, Rule } from "../rule";

export const headerGap: Rule = {
  code: "header-gap",
  severity: "warning",
  doc: {
    when: translatable("An empty line stands above a meta line."),
    fix: "Safe: remove it.",
    wrong: lines(FORMAT, "", PREFIX),
    right: lines(FORMAT, PREFIX),
  },
  dump({ head: { syntax, entries } }) {
    if (syntax !== "text") return;
    const above = entries.slice(0, entries.findLastIndex((entry) => entry.kind === "field") + 1);
    return above.flatMap(({ line }, index): Problem | [] => {
      const gap = (above[index - 1]?.line ?? -1) + 1;
      if (gap >= line) return [];
      return {
        at: new Piece(emptyLine(gap)),
        message: t(
          "Other programs end the header at this empty line, and read the meta lines below it as links. Remove it.",
        ),
        fixes: () => [
          {
            title: t("Remove the empty line"),
            kind: "safe",
            edits: [deletion(lineStart(gap), lineStart(line))],
          },
        ],
      };
    });
  },
};
