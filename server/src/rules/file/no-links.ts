import { t, translatable } from "../../basics/language";
import { emptyLine, Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const noLinks: Rule = {
  code: "no-links",
  severity: "warning",
  doc: {
    when: translatable("The file is empty, or holds a header alone."),
    wrong: withLinks(),
    right: withLinks("alice"),
  },
  end({ rows }, { head }) {
    // Links without a source have their own findings.
    if (rows > 0) return;
    const last = head.entries.at(-1) ?? emptyLine(0);
    return {
      at: head.root?.name ?? new Piece(last, last.text.length),
      message: t(
        "This file holds no links, so whoever fetches it gets none, and may drop those that they had. Add the links, or see why the program that wrote it gave none.",
      ),
    };
  },
};
