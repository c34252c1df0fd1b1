import { identify } from "../../format/authorities";
import type { LinkEntry } from "../../format/entries";
import type { Side } from "../../format/header";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withLinks } from "../examples";
import { BETWEEN_IDENTIFIERS, habitsOf, shapeOf, type TokenHabits } from "../habits";
import type { Problem, Rule } from "../rule";
import { isStandIn, isStandInMark, lastPartOf } from "./stand-ins";
import { splitFix } from "./token-fix";

export const tokenStandIn: Rule = {
  code: "token-stand-in",
  severity: "warning",
  doc: {
    when: translatable(
      "A source or target is `missing`, `None`, `nan`, `undefined`, `#N/A`, `k.A.` or the like, or holds two identifiers, while the other tokens look different. Or nearly all tokens are the same such word.",
    ),
    fix: "Remove the link, or give each identifier a link of its own.",
    wrong: withLinks("101", "None", "103"),
    right: withLinks("101", "103"),
  },
  side(side, dump) {
    // An authority's own rules tell more, and identifier-invalid applies them.
    if (identify(dump.head.header.patternOf(side).before)?.authority.judge) return;
    const habits = habitsOf(dump)[side];
    return (link) => {
      const token = side === "source" ? link.source : link.target;
      if (token === "") return;
      return standIn(link, side, token, habits) ?? several(link, side, token, habits);
    };
  },
};

function standIn(
  link: LinkEntry,
  side: Side,
  token: string,
  habits: TokenHabits,
): Problem | undefined {
  if (endsInNumber(token)) return undefined;
  const word = habits.areCodes || habits.areStandIns ? lastPartOf(token) : token;
  const standsOut = habits.areCodes || habits.areUris || habits.areStandIns;
  const at = (standsOut ? isStandIn(word) : isStandInMark(word)) ? link.piece(side) : undefined;
  if (!at) return undefined;
  return {
    at,
    cause:
      side === "source"
        ? t("Most links ({share}) have a stand-in for their source.")
        : t("Most links ({share}) have a stand-in for their target."),
    message:
      side === "source"
        ? t(
            "{0} seems to stand in for a missing identifier, so this link's source names nothing. Fill it in, or remove the link.",
            quote(word),
          )
        : t(
            "{0} seems to stand in for a missing identifier, so this link's target names nothing. Fill it in, or remove the link.",
            quote(word),
          ),
    // Where the script failed throughout, no link would be left.
    fixes: () =>
      habits.areStandIns ? [] : [{ title: t("Remove the link"), edits: [link.remove()] }],
  };
}

/** Whether its last part has a digit, as no stand-in has. Mostly the last character tells. */
function endsInNumber(token: string): boolean {
  for (let index = token.length - 1; index >= 0; index--) {
    const code = token.charCodeAt(index);
    if (code >= 0x30 && code <= 0x39) return true;
    if (code === 0x3d || (code === 0x2f && index < token.length - 1)) break;
  }
  return false;
}

function several(
  link: LinkEntry,
  side: Side,
  token: string,
  { usual }: TokenHabits,
): Problem | undefined {
  if (!usual || token.length <= 2 * usual.shortest || !BETWEEN_IDENTIFIERS.test(token))
    return undefined;
  const parts = token.split(BETWEEN_IDENTIFIERS);
  const isUsual = (part: string): boolean =>
    part.length >= usual.shortest &&
    part.length <= usual.longest + 1 &&
    shapeOf(part) === usual.shape;
  const at = parts.every(isUsual) ? link.piece(side) : undefined;
  if (!at) return undefined;
  return {
    at,
    message: t(
      "{0} seems to hold several identifiers. They are read as one, which names nothing. Give each a link of its own.",
      quote(token),
    ),
    fixes: () => [splitFix(link, side, parts, t("Give each identifier a link of its own"))],
  };
}
