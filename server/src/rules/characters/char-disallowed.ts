import { DISALLOWED, removeDisallowed } from "../../format/characters";
import { t, translatable } from "../../basics/language";
import { codePoint } from "../../basics/wording";
import { withLinks } from "../examples";
import type { Rule } from "../rule";
import { findMojibake, ungarble } from "./mojibake";

export const charDisallowed: Rule = {
  code: "char-disallowed",
  severity: "warning",
  doc: {
    when: translatable(
      "The text holds a control character, or another that the specification disallows.",
    ),
    fix: "Safe: remove it.",
    wrong: {
      shown: withLinks("alice|(U+0098)The(U+009C) Letters"),
      content: () => withLinks("alice|\x98The\x9C Letters"),
    },
    right: withLinks("alice|The Letters"),
  },
  characters(piece) {
    const { text } = piece;
    const offset = text.search(DISALLOWED);
    if (offset < 0) return;
    // Controls that are part of a garbled letter are needed to restore it.
    const isGarbled = findMojibake(text) !== null;
    if (isGarbled && ungarble(text).search(DISALLOWED) < 0) return;
    // At the very start of the file, U+FEFF would turn into a byte order mark.
    const mended = (): string => removeDisallowed(text);
    const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
    return {
      at: piece.part(offset, character.length),
      cause: t("Most links ({share}) have a disallowed character."),
      message: t(
        "BEACON does not allow the invisible character {0}. It is dropped here, but other programs may garble or refuse the text. Remove it.",
        codePoint(character),
      ),
      fixes: () => [
        {
          title: t("Remove the disallowed characters"),
          kind: isGarbled || mended().startsWith("\uFEFF") ? undefined : "safe",
          edits: [piece.replace(mended())],
        },
      ],
    };
  },
};
