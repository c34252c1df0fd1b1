import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const encoding: Rule = {
  code: "encoding",
  severity: "warning",
  doc: {
    when: "The bytes are not UTF-8. An editor hands over text, not bytes, so only a check from disk sees this.",
    fix: "Safe: `--fix` saves the file as UTF-8.",
    wrong: {
      shown: withLinks("alice|Müller (saved as Windows-1252)"),
      content: () =>
        Uint8Array.from(withLinks("alice|Müller"), (character) => character.charCodeAt(0)),
    },
    right: withLinks("alice|Müller"),
  },
  aside(aside) {
    if (aside.reason !== "encoding") return;
    const offset = aside.text.search(/[^\0-\x7F]/);
    return {
      at: offset < 0 ? new Piece(aside) : new Piece(aside, offset, offset + 1),
      message: `The file is not UTF-8, and was read as ${aside.detail}. Other programs will garble it. Save it as UTF-8.`,
    };
  },
};
