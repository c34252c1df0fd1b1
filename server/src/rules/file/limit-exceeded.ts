import { t, translatable } from "../../basics/language";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const limitExceeded: Rule = {
  code: "limit-exceeded",
  severity: "error",
  doc: {
    when: translatable(
      "A line or an XML value of 1 MiB, a header of 10,000 lines, XML nested 64 deep, or 16 placeholders in a pattern.",
    ),
    wrong: {
      shown: withLinks("alice|(a million characters and more)"),
      content: () => withLinks(`alice|${"a".repeat(MAX_LINE_LENGTH)}`),
    },
    right: withLinks("alice|Alice"),
  },
  aside(aside) {
    if (aside.reason !== "limit-exceeded") return;
    return {
      at: new Piece(aside),
      message: t(
        "{0}, so it cannot be read. Shorten it, or see whether the file is damaged.",
        aside.detail,
      ),
    };
  },
};
