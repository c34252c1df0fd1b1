/** What prefix-missing and target-missing have in common. */
import { AUTHORITIES, type Authority } from "../../format/authorities";
import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { PATTERN_FIELD, type Side } from "../../format/header";
import { roleFor } from "../../format/link";
import { hasScheme } from "../../format/uri";
import { t } from "../../basics/language";
import { quote } from "../../basics/wording";
import { mayHaveBarsInUrls, urlWithBars } from "../links/link-bar-in-url";
import { hasUnreadTarget } from "../links/link-url-as-annotation";
import type { Fix, Problem } from "../rule";

/** The sample's links that need a pattern for this side, if there is none and most of them do. */
function linksLackingPattern(side: Side, dump: Opening): LinkEntry[] {
  const { head, sample } = dump;
  if (!head.header.patternOf(side).isDefault) return [];
  // These have their full target, though it is not read as that.
  const isMisread = (link: LinkEntry): boolean =>
    side === "target" &&
    (hasUnreadTarget(link) || (mayHaveBarsInUrls(dump) && urlWithBars(link) !== undefined));
  const lacking = sample.filter(
    (link) => !hasScheme(link[roleFor(side, link)]) && !isMisread(link),
  );
  return lacking.length > sample.length / 2 ? lacking : [];
}

/** Whether the tokens of this side are meant as whole addresses. */
export function takesFullAddresses(side: Side, dump: Opening): boolean {
  const { text } = dump.head.header.patternOf(side);
  return text.startsWith("{+ID}") && linksLackingPattern(side, dump).length === 0;
}

export function missingPattern(side: Side, dump: Opening): Problem | undefined {
  const links = linksLackingPattern(side, dump);
  const [first] = links;
  const role = first && roleFor(side, first);
  const at = role && first.piece(role);
  if (!at) return undefined;
  const name = PATTERN_FIELD[side];
  // The source's authority says nothing about where the links should lead.
  const authority = role === side ? recognize(links.map((link) => link[side])) : undefined;
  const pattern = authority?.prefix ?? "https://example.org/{ID}";
  const advice = authority
    ? t("They look like {0}s: add “#{1}: {2}”.", t(authority.noun), name, pattern)
    : t("Add {0} with the address that they belong in, such as “#{0}: {1}”.", name, pattern);
  const token = quote(first[role]);
  const fix = (): Fix => ({
    title: authority
      ? t("Add the {0} of {1}", name, authority.name)
      : t("Add a {0} to fill in", name),
    kind: authority ? undefined : "choice",
    edits: [dump.head.setField(name, pattern)],
  });
  return {
    at,
    message:
      side === "source"
        ? t(
            "There is no PREFIX, and tokens such as {0} are not addresses, so the links have no usable source. {1}",
            token,
            advice,
          )
        : t(
            "There is no TARGET, and tokens such as {0} are not addresses, so the links have no usable target. {1}",
            token,
            advice,
          ),
    fixes: () => [fix()],
  };
}

function recognize(tokens: readonly string[]): Authority | undefined {
  return AUTHORITIES.find(
    (authority) =>
      authority.isDistinctive &&
      tokens.filter((token) => authority.judge?.(token) === "valid").length > tokens.length / 2,
  );
}
