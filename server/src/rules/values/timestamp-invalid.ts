import { isTimestamp, readTimestamp, type Reading } from "../../format/timestamp";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";

const FIX_KINDS = { exact: "safe", date: undefined, possible: "choice" } as const;

export const timestampInvalid: Rule = {
  code: "timestamp-invalid",
  severity: "warning",
  doc: {
    when: "TIMESTAMP is not a date or a time as RFC 3339 writes them, or there is no such day.",
    fix: "Safe where it has one reading only. A time without a zone becomes its date, on request. Where day and month could be swapped, you choose.",
    wrong: withFields("#TIMESTAMP: Fri, 30 Jan 2026 01:43:27 +0000"),
    right: withFields("#TIMESTAMP: 2026-01-30T01:43:27+00:00"),
  },
  value(field, name) {
    if (name !== "TIMESTAMP" || isTimestamp(field.value)) return;
    const readings = readTimestamp(field.value);
    return {
      at: field.valuePiece,
      message: `Programs cannot read ${quote(field.value)} as a date, so they cannot tell when the dump changed. ${adviceFor(readings)}`,
      fixes: () =>
        readings.map(({ timestamp, certainty }) => ({
          title: `Write ${timestamp}`,
          kind: FIX_KINDS[certainty],
          edits: [field.setValue(timestamp)],
        })),
    };
  },
};

function adviceFor(readings: Reading[]): string {
  const values = readings.map((reading) => reading.timestamp).join(" or ");
  switch (readings[0]?.certainty) {
    case "exact":
      return `Write ${values}.`;
    case "date":
      return `A time needs its zone, such as +01:00: add that, or write just ${values}.`;
    case "possible":
      return `The order is year, month, day. Did you mean ${values}?`;
    default:
      return "Write a day that exists, like 2024-12-31 or 2024-12-31T18:30:00+01:00.";
  }
}
