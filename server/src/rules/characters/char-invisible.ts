import type { LinkEntry } from "../../format/entries";
import type { Side } from "../../format/header";
import { t, translatable } from "../../basics/language";
import { codePoint } from "../../basics/wording";
import { withLinks } from "../examples";
import { tokenFix } from "../links/token-fix";
import type { Problem, Rule } from "../rule";

const SPACES = /[\xA0\u2007\u202F]/g;
const MARKS = /[\xAD\u061C\u200B-\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;
/** A joiner between two letters or emoji is part of their spelling. */
const INVISIBLE = new RegExp(
  `(?!(?<=[^\\0-\\x7F])[\\u200C\\u200D][^\\0-\\x7F])(?:${SPACES.source}|${MARKS.source})`,
  "g",
);

export const charInvisible: Rule = {
  code: "char-invisible",
  severity: "warning",
  doc: {
    when: translatable(
      "A source or target token holds a no-break space, a zero-width character or a direction mark.",
    ),
    fix: "Remove it. A no-break space between words becomes a blank.",
    wrong: { shown: withLinks("alice(U+00A0)|Alice"), content: () => withLinks("alice\xA0|Alice") },
    right: withLinks("alice|Alice"),
  },
  side: (side) => (link) => (link.isAscii ? undefined : findInvisible(link, side)),
};

function findInvisible(link: LinkEntry, side: Side): Problem | undefined {
  const piece = link[side].search(INVISIBLE) < 0 ? undefined : link.piece(side);
  if (!piece) return undefined;
  const offset = piece.text.search(INVISIBLE);
  const visible = link[side]
    .replace(INVISIBLE, (found) => found.replace(SPACES, " ").replace(MARKS, ""))
    .trim();
  return {
    at: piece.part(offset, 1),
    cause:
      side === "source"
        ? t("Most links ({share}) have an invisible character in their source.")
        : t("Most links ({share}) have an invisible character in their target."),
    message: t(
      "The invisible character {0} becomes part of the address and breaks it. Remove it.",
      codePoint(piece.text.charAt(offset)),
    ),
    fixes: () => [tokenFix(link, side, visible, t("Remove the invisible characters"))],
  };
}
