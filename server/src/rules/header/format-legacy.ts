import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { FORMAT, lines } from "../examples";
import type { Rule } from "../rule";

export const formatLegacy: Rule = {
  code: "format-legacy",
  severity: "warning",
  doc: {
    when: translatable("FORMAT has any value but `BEACON`."),
    fix: "Safe: write `BEACON`, and add the PREFIX that the old value implied.",
    wrong: lines("#FORMAT: PND-BEACON"),
    right: lines(FORMAT, "#PREFIX: http://d-nb.info/gnd/"),
  },
  dump({ head }) {
    const format = head.header.field("FORMAT");
    if (!format || format.value === "BEACON") return;
    const prefix = head.header.impliedPrefix;
    const advice = prefix
      ? t(
          "Other programs do not know that it stands for the GND, so their links have no source. Write BEACON, and add “#PREFIX: {0}”.",
          prefix,
        )
      : t("Other programs may refuse the file. Write BEACON.");
    return {
      at: format.valuePiece,
      message: t("{0} is not the format's current name. {1}", quote(format.value), advice),
      fixes: () => [
        {
          title: prefix ? t("Write BEACON and add the GND's PREFIX") : t("Write BEACON"),
          kind: "safe",
          edits: [format.setValue("BEACON"), ...(prefix ? [head.setField("PREFIX", prefix)] : [])],
        },
      ],
    };
  },
};
