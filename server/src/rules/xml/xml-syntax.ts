import { translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { inXml } from "../examples";
import type { Rule } from "../rule";

export const xmlSyntax: Rule = {
  code: "xml-syntax",
  severity: "error",
  doc: {
    when: translatable(
      "The XML is not well formed, has a prefix that is not declared, or uses an entity of its own. Only the first fault is reported.",
    ),
    wrong: inXml("<link source=alice/>"),
    right: inXml('<link source="alice"/>'),
  },
  aside(aside) {
    if (aside.reason !== "xml-syntax") return;
    return { at: Piece.trimmed(aside), message: `${aside.detail}.` };
  },
};
