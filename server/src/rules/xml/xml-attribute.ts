import { Piece } from "../../format/piece";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { LinkElement } from "../../format/xml/link-element";
import { LINK_ATTRIBUTES } from "../../format/xml/markup";
import { inXml } from "../examples";
import type { Problem, Rule } from "../rule";
import { nearest } from "../spelling";

export const xmlAttribute: Rule = {
  code: "xml-attribute",
  severity: "hint",
  doc: {
    when: translatable(
      "An attribute of a link, or an element, is unknown and so ignored. It is a warning if the name is near a known one, or if any attribute is not in lower case.",
    ),
    fix: "Rename it.",
    wrong: inXml('<link source="alice" traget="a1"/>'),
    right: inXml('<link source="alice" target="a1"/>'),
  },
  field({ syntax, namePiece }, { head }) {
    const lower = namePiece.text.toLowerCase();
    if (syntax !== "xml" || lower === namePiece.text) return;
    const isTaken = head.header.fields.some((other) => other.namePiece.text === lower);
    return {
      at: namePiece,
      severity: "warning",
      message: t(
        "Attributes must be in lower case, so other programs ignore {0}. Write {1}.",
        quote(namePiece.text),
        quote(lower),
      ),
      fixes: () =>
        isTaken ? [] : [{ title: t("Rename to {0}", lower), edits: [namePiece.replace(lower)] }],
    };
  },
  aside(aside) {
    if (aside.reason !== "element") return;
    const isNear =
      nearest(aside.detail.toLowerCase(), ["link"]) && /\s(?:source|id)\s*=/i.test(aside.text);
    return {
      at: new Piece(aside, 1, 1 + aside.detail.length),
      severity: isNear ? "warning" : undefined,
      message: isNear
        ? t(
            "BEACON XML has no element {0}, so it is ignored. Did you mean link?",
            quote(aside.detail),
          )
        : t("BEACON XML has no element {0}, so it is ignored.", quote(aside.detail)),
    };
  },
  link({ head }) {
    if (head.syntax !== "xml") return;
    return (link) => {
      if (!(link instanceof LinkElement)) return;
      const problems = link.unreadAttributes().map((name) => unreadAttribute(name, link));
      return problems.length > 0 ? problems : undefined;
    };
  },
};

function unreadAttribute(at: Piece, link: LinkElement): Problem {
  const known = nearest(at.text.toLowerCase(), LINK_ATTRIBUTES);
  const ignored = t("A link has no attribute {0}, so it is ignored.", quote(at.text));
  return {
    at,
    severity: known || at.text !== at.text.toLowerCase() ? "warning" : undefined,
    cause: t("Most links ({share}) have the attribute {0}.", quote(at.text)),
    message: known ? t("{0} Did you mean {1}?", ignored, known) : ignored,
    fixes: () =>
      known && !link.hasAttribute(known)
        ? [{ title: t("Rename to {0}", known), edits: [at.replace(known)] }]
        : [],
  };
}
