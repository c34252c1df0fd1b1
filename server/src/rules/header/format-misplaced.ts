import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { insertion } from "../../format/position";
import { FORMAT, lines, PREFIX } from "../examples";
import type { Rule } from "../rule";

export const formatMisplaced: Rule = {
  code: "format-misplaced",
  severity: "warning",
  doc: {
    when: translatable("FORMAT is not the first meta line."),
    fix: "Safe: move it up.",
    wrong: lines(PREFIX, FORMAT),
    right: lines(FORMAT, PREFIX),
  },
  dump({ head }) {
    const [first] = head.header.fields;
    const format = head.header.fields.find((field) => field.name === "FORMAT");
    if (head.syntax !== "text" || !first || !format || format === first) return;
    // Without FORMAT above it, a `#…` line after an empty one would turn into a link.
    const passed = head.entries.slice(head.entries.indexOf(first), head.entries.indexOf(format));
    const hasGap =
      passed.length < format.line - first.line ||
      passed.some((entry) => entry.kind === "aside" && entry.reason === "blank");
    return {
      at: format.namePiece,
      message: t(
        "FORMAT is not the first meta line, so programs may not recognise the file. Move it to the top.",
      ),
      fixes: () => [
        {
          title: t("Move FORMAT to the top"),
          kind: hasGap ? undefined : "safe",
          edits: [insertion(new Piece(first).range.start, `${format.text}\n`), format.remove()],
        },
      ],
    };
  },
};
