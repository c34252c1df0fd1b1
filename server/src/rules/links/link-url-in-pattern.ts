import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { PATTERN_FIELD, type Side } from "../../format/header";
import { roleFor } from "../../format/link";
import type { Pattern } from "../../format/pattern";
import { isHttpUrl } from "../../format/uri";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withLinks } from "../examples";
import type { Fix, Rule } from "../rule";
import { dropPattern } from "./drop-pattern";
import { tokenFix } from "./token-fix";

/** The end of a resolver's, a proxy's or a web archive's address, where a full one belongs. */
const ASKS_FOR_ADDRESS =
  /[?&;](?:[\w.-]{0,30}(?:ur[il]|iri)|u|link|href|target|to|goto|redirect|resource|about|subject|rft_id)=(?:%3C|%22)?$|\/(?:web|wayback)\/(?:\d{4,14}|\*)\/$/i;

export const linkUrlInPattern: Rule = {
  code: "link-url-in-pattern",
  severity: "warning",
  doc: {
    when: translatable("A token is a full URL, though PREFIX or TARGET is put in front of it."),
    fix: "Shorten the token, or drop the pattern and write the other links in full.",
    wrong: withLinks("http://example.org/alice||a1"),
    right: withLinks("alice||a1"),
  },
  side(side, dump) {
    const pattern = dump.head.header.patternOf(side);
    if (pattern.before === "") return;
    const asksForAddress = ASKS_FOR_ADDRESS.test(pattern.before);
    const name = PATTERN_FIELD[side];
    const cause = t("Most links ({share}) have a full address under {0}.", name);
    return (link) => {
      const role = roleFor(side, link);
      const token = role === "source" ? link.source : link.target;
      const at = isHttpUrl(token) ? link.piece(role) : undefined;
      if (!at || (asksForAddress && shortened(token, pattern) === undefined)) return;
      const advice =
        role === side
          ? adviceFor(token, side, pattern)
          : t("Give the link a target token of its own.");
      const result = quote(pattern.expand(token));
      return {
        at,
        cause,
        message:
          side === "source"
            ? t(
                "This is a full address, but PREFIX is put in front of it, so the source becomes {0}. {1}",
                result,
                advice,
              )
            : t(
                "This is a full address, but TARGET is put in front of it, so the target becomes {0}. {1}",
                result,
                advice,
              ),
        fixes: () => (role === side ? fixesFor(link, side, dump) : []),
      };
    };
  },
};

function adviceFor(url: string, side: Side, pattern: Pattern): string {
  if (shortened(url, pattern) !== undefined)
    return t("Write only the part that follows {0}.", PATTERN_FIELD[side]);
  return side === "source"
    ? t(
        "It does not fit PREFIX: drop PREFIX and write every source in full, or move this link to another dump.",
      )
    : t(
        "It does not fit TARGET: drop TARGET and write every target in full, or move this link to another dump.",
      );
}

function shortened(url: string, pattern: Pattern): string | undefined {
  const otherScheme = url.replace(/^https?/, (scheme) => (scheme === "http" ? "https" : "http"));
  return pattern.tokenOf(url) ?? pattern.tokenOf(otherScheme);
}

function fixesFor(link: LinkEntry, side: Side, dump: Opening): Fix[] {
  const short = shortened(link[side], dump.head.header.patternOf(side));
  const drop = dropPattern(side, dump, (other) => (isHttpUrl(other[side]) ? other : undefined));
  return short === undefined ? [drop] : [tokenFix(link, side, short), drop];
}
