import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withLinks } from "../examples";
import type { Rule } from "../rule";
import { findMojibake, ungarble } from "./mojibake";

export const charGarbled: Rule = {
  code: "char-garbled",
  severity: "warning",
  doc: {
    when: translatable(
      "Text was read in the wrong encoding: `Ã¼` stands for `ü`, or U+FFFD for a lost character.",
    ),
    fix: "Restore the first kind.",
    wrong: withLinks("alice|MÃ¼ller"),
    right: withLinks("alice|Müller"),
  },
  characters(piece) {
    const found = findMojibake(piece.text);
    if (found) {
      return {
        at: piece.part(found.index, found[0].length),
        cause: t("Most links ({share}) have garbled characters."),
        message: t(
          "{0} is a garbled {1}: the text was once read in the wrong encoding. Restore it.",
          quote(found[0]),
          quote(ungarble(found[0])),
        ),
        fixes: () => [
          { title: t("Restore the characters"), edits: [piece.replace(ungarble(piece.text))] },
        ],
      };
    }
    const lost = piece.text.indexOf("\uFFFD");
    if (lost < 0) return;
    return {
      at: piece.part(lost, 1),
      cause: t("Most links ({share}) have a character that could not be read."),
      message: t(
        "A character could not be read here. In an editor, reopen the file in another encoding, such as Windows-1252, before you save, or it is lost. If it stays, type it again.",
      ),
    };
  },
};
