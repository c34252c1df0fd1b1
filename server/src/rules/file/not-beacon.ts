import { Piece } from "../../format/piece";
import { lines, withLinks } from "../examples";
import type { Rule } from "../rule";

export const notBeacon: Rule = {
  code: "not-beacon",
  severity: "error",
  doc: {
    when: "The file is an HTML page, other XML or binary data.",
    wrong: lines("<!DOCTYPE html>", "<html><body>Not found</body></html>"),
    right: withLinks("alice"),
  },
  aside(aside) {
    if (aside.reason !== "not-beacon") return;
    return {
      at: new Piece(aside),
      message: `${aside.detail}, so it gives no links. Check where the file came from, and save a spreadsheet as CSV to import it.`,
    };
  },
};
