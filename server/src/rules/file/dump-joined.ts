import { translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { FORMAT, lines, PREFIX, withLinks } from "../examples";
import type { Rule } from "../rule";

export const dumpJoined: Rule = {
  code: "dump-joined",
  severity: "error",
  doc: {
    when: translatable(
      "Meta lines below the first link give PREFIX or TARGET another value: two dumps stand in one file. Nothing below them is checked, mended or converted, even if this rule is off. `beacon merge` reads such a file part by part.",
    ),
    wrong: withLinks("alice") + lines(FORMAT, PREFIX, "#TARGET: http://example.net/", "", "alice"),
    right: withLinks("alice"),
  },
  aside(aside) {
    if (aside.reason !== "dump-joined") return;
    return { at: Piece.trimmed(aside), message: `${aside.detail}.` };
  },
};
