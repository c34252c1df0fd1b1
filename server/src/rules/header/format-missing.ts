import { t, translatable } from "../../basics/language";
import { emptyLine, Piece } from "../../format/piece";
import { FORMAT, lines, PREFIX } from "../examples";
import type { Rule } from "../rule";
import { hasBareFormat } from "./text-before-header";

export const formatMissing: Rule = {
  code: "format-missing",
  severity: "info",
  doc: {
    when: translatable("There is no FORMAT line."),
    fix: "Safe: add it.",
    wrong: lines(PREFIX),
    right: lines(FORMAT, PREFIX),
  },
  dump(dump) {
    const { head, sample } = dump;
    if (head.syntax !== "text" || head.header.field("FORMAT") || hasBareFormat(dump)) return;
    if (head.entries.length === 0 && sample.length === 0) return;
    const first = head.header.fields[0]?.namePiece ?? sample[0]?.piece("source");
    return {
      at: first ?? new Piece(emptyLine(0)),
      message: t(
        "The line “{0}” is missing, so programs may not recognise the file. Add it at the top.",
        FORMAT,
      ),
      fixes: () => [
        { title: t("Add {0}", FORMAT), kind: "safe", edits: [head.setField("FORMAT", "BEACON")] },
      ],
    };
  },
};
