import { t, translatable } from "../../basics/language";
import { firstNonAscii } from "../../bytes/decoders";
import { describeDecoding, isDecoding } from "../../format/decoding";
import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const encoding: Rule = {
  code: "encoding",
  severity: "warning",
  doc: {
    when: translatable(
      "The bytes are not UTF-8. It is an info for XML that declares its encoding rightly, and an error for XML that declares a wrong one, or where an editor has misread the file.",
    ),
    fix: "Safe: `--fix` saves the file as UTF-8, unless the text looks misread. Then it asks for `--encoding`.",
    wrong: {
      shown: withLinks("alice|Müller (saved as Windows-1252)"),
      content: () =>
        Uint8Array.from(withLinks("alice|Müller"), (character) => character.charCodeAt(0)),
    },
    right: withLinks("alice|Müller"),
  },
  aside(aside) {
    if (!isDecoding(aside)) return;
    const { isDeclared, misdeclared, doubt } = aside.decoding;
    const offset = firstNonAscii(aside.text);
    const at = offset < 0 ? new Piece(aside) : new Piece(aside, offset, offset + 1);
    const fact = describeDecoding(aside.decoding) ?? "";
    if (doubt) return { at, message: doubt };
    if (misdeclared)
      return {
        at,
        severity: "error",
        message: t("{0} Other programs refuse or garble it. Declare UTF-8.", fact),
      };
    return isDeclared
      ? {
          at,
          severity: "info",
          message: t(
            "{0} That is valid XML, as it is declared, but BEACON recommends UTF-8.",
            fact,
          ),
        }
      : { at, message: t("{0} Other programs will garble it. Save it as UTF-8.", fact) };
  },
};
