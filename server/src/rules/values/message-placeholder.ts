import { t, translatable } from "../../basics/language";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const messagePlaceholder: Rule = {
  code: "message-placeholder",
  severity: "info",
  doc: {
    when: translatable("MESSAGE holds a placeholder of an older form of BEACON."),
    wrong: withFields("#MESSAGE: {hits} letters"),
    right: withFields("#MESSAGE: Letters"),
  },
  value({ valuePiece }, name) {
    const found =
      name === "MESSAGE" &&
      /\{(?:hits|annotation|label|description|about|target|id)\}/i.exec(valuePiece.text);
    if (!found) return;
    return {
      at: valuePiece.part(found.index, found[0].length),
      message: t(
        "MESSAGE is plain text now, so readers see {0} just as it stands. Word the message without it.",
        found[0],
      ),
    };
  },
};
