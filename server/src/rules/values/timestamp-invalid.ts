import { isTimestamp, readTimestamp, type Reading } from "../../format/timestamp";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";

const FIX_KINDS = { exact: "safe", date: undefined, possible: "choice" } as const;

export const timestampInvalid: Rule = {
  code: "timestamp-invalid",
  severity: "warning",
  doc: {
    when: translatable(
      "TIMESTAMP is not a date or a time as RFC 3339 writes them, or there is no such day.",
    ),
    fix: "Safe where it has one reading only. A time without a zone becomes its date, on request. Where day and month could be swapped, you choose.",
    wrong: withFields("#TIMESTAMP: Fri, 30 Jan 2026 01:43:27 +0000"),
    right: withFields("#TIMESTAMP: 2026-01-30T01:43:27+00:00"),
  },
  value(field, name) {
    if (name !== "TIMESTAMP" || isTimestamp(field.value)) return;
    const readings = readTimestamp(field.value);
    return {
      at: field.valuePiece,
      message: t(
        "Programs cannot read {0} as a date, so they cannot tell when the dump changed. {1}",
        quote(field.value),
        adviceFor(readings),
      ),
      fixes: () =>
        readings.map(({ timestamp, certainty }) => ({
          title: t("Write {0}", timestamp),
          kind: FIX_KINDS[certainty],
          edits: [field.setValue(timestamp)],
        })),
    };
  },
};

function adviceFor(readings: Reading[]): string {
  const values = readings.reduce(
    (text, { timestamp }) => (text ? t("{0} or {1}", text, timestamp) : timestamp),
    "",
  );
  switch (readings[0]?.certainty) {
    case "exact":
      return t("Write {0}.", values);
    case "date":
      return t("A time needs its zone, such as +01:00: add that, or write just {0}.", values);
    case "possible":
      return t("The order is year, month, day. Did you mean {0}?", values);
    default:
      return t("Write a day that exists, like 2024-12-31 or 2024-12-31T18:30:00+01:00.");
  }
}
