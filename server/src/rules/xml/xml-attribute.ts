import { Piece } from "../../format/piece";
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
    when: "An attribute of a link, or an element, is unknown and so ignored. It is a warning if the name is near a known one, or if any attribute is not in lower case.",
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
      message: `Attributes must be in lower case, so other programs ignore ${quote(namePiece.text)}. Write ${quote(lower)}.`,
      fixes: () =>
        isTaken ? [] : [{ title: `Rename to ${lower}`, edits: [namePiece.replace(lower)] }],
    };
  },
  aside(aside) {
    if (aside.reason !== "element") return;
    const isNear =
      nearest(aside.detail.toLowerCase(), ["link"]) && /\s(?:source|id)\s*=/i.test(aside.text);
    return {
      at: new Piece(aside, 1, 1 + aside.detail.length),
      severity: isNear ? "warning" : undefined,
      message: `BEACON XML has no element ${quote(aside.detail)}, so it is ignored.${isNear ? " Did you mean link?" : ""}`,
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
  const ignored = `A link has no attribute ${quote(at.text)}, so it is ignored.`;
  return {
    at,
    severity: known || at.text !== at.text.toLowerCase() ? "warning" : undefined,
    cause: `have the attribute ${quote(at.text)}`,
    message: known ? `${ignored} Did you mean ${known}?` : ignored,
    fixes: () =>
      known && !link.hasAttribute(known)
        ? [{ title: `Rename to ${known}`, edits: [at.replace(known)] }]
        : [],
  };
}
