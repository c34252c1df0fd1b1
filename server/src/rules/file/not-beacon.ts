import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { lines, withLinks } from "../examples";
import type { Rule } from "../rule";
import { couldBeDump } from "./could-be-dump";

export const notBeacon: Rule = {
  code: "not-beacon",
  severity: "error",
  spoilsDump: true,
  doc: {
    when: translatable(
      "The file is an HTML page, other XML or binary data. Or it has no meta line and no line that could be a link, as an error message, JSON or prose.",
    ),
    wrong: lines("<!DOCTYPE html>", "<html><body>Not found</body></html>"),
    right: withLinks("alice"),
  },
  dump(dump) {
    if (couldBeDump(dump)) return;
    return {
      at: Piece.trimmed(dump.sample[0]!),
      message: t(
        "This file has no meta line, and its lines do not look like links, so it is no link dump. It may be an error message or other text that was saved in place of one. Check where the file came from.",
      ),
    };
  },
  aside(aside) {
    if (aside.reason !== "not-beacon") return;
    return {
      at: new Piece(aside),
      message: t(
        "{0}, so it gives no links. Check where the file came from, and save a spreadsheet as CSV to import it.",
        aside.detail,
      ),
    };
  },
};
