import { UPDATE_PERIODS } from "../../format/fields";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Fix, Rule } from "../rule";
import { nearest } from "../spelling";

const SYNONYMS = new Map(
  Object.entries({
    annually: "yearly",
    stündlich: "hourly",
    täglich: "daily",
    wöchentlich: "weekly",
    monatlich: "monthly",
    jährlich: "yearly",
    nie: "never",
  }),
);

export const updateInvalid: Rule = {
  code: "update-invalid",
  severity: "warning",
  doc: {
    when: translatable("UPDATE is not one of its seven values."),
    fix: "Safe if only the letter case is wrong. Else choose a value.",
    wrong: withFields("#UPDATE: Daily"),
    right: withFields("#UPDATE: daily"),
  },
  value(field, name) {
    if (name !== "UPDATE" || UPDATE_PERIODS.includes(field.value)) return;
    const lower = field.value.toLowerCase();
    const meant = SYNONYMS.get(lower) ?? nearest(lower, UPDATE_PERIODS);
    const write = (period: string, kind?: Fix["kind"]): Fix => ({
      title: t("Write {0}", period),
      kind,
      edits: [field.setValue(period)],
    });
    const advice = meant
      ? t("Write {0}.", meant)
      : t("Write one of: {0}.", UPDATE_PERIODS.join(", "));
    return {
      at: field.valuePiece,
      message: t(
        "Programs do not know {0}, so they cannot tell how often to fetch the dump. {1}",
        quote(field.value),
        advice,
      ),
      fixes: () =>
        meant
          ? [write(meant, meant === lower ? "safe" : undefined)]
          : UPDATE_PERIODS.map((period) => write(period, "choice")),
    };
  },
};
