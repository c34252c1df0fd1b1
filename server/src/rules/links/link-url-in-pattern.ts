import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { PATTERN_FIELD, type Side } from "../../format/header";
import { roleFor } from "../../format/link";
import { isHttpUrl } from "../../format/uri";
import { quote } from "../../basics/wording";
import { withLinks } from "../examples";
import type { Fix, Rule } from "../rule";
import { dropPattern } from "./drop-pattern";
import { tokenFix } from "./token-fix";

export const linkUrlInPattern: Rule = {
  code: "link-url-in-pattern",
  severity: "warning",
  doc: {
    when: "A token is a full URL, though PREFIX or TARGET is put in front of it.",
    fix: "Shorten the token, or drop the pattern and write the other links in full.",
    wrong: withLinks("http://example.org/alice||a1"),
    right: withLinks("alice||a1"),
  },
  side(side, dump) {
    const pattern = dump.head.header.patternOf(side);
    if (pattern.before === "") return;
    const name = PATTERN_FIELD[side];
    const cause = `have a full address under ${name}`;
    return (link) => {
      const role = roleFor(side, link);
      const token = role === "source" ? link.source : link.target;
      const at = isHttpUrl(token) ? link.piece(role) : undefined;
      if (!at) return;
      return {
        at,
        cause,
        message: `This is a full address, but ${name} is put in front of it, so the ${side} becomes ${quote(pattern.expand(token))}. Write only the part that follows ${name}.`,
        fixes: () => (role === side ? fixesFor(link, side, dump) : []),
      };
    };
  },
};

function fixesFor(link: LinkEntry, side: Side, dump: Opening): Fix[] {
  const pattern = dump.head.header.patternOf(side);
  const url = link[side];
  const otherScheme = url.replace(/^https?/, (scheme) => (scheme === "http" ? "https" : "http"));
  const short = pattern.tokenOf(url) ?? pattern.tokenOf(otherScheme);
  const drop = dropPattern(side, dump, (other) => (isHttpUrl(other[side]) ? other : undefined));
  return short === undefined ? [drop] : [tokenFix(link, side, short), drop];
}
