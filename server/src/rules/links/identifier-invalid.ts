import { identify, mayLeadToAuthority, type Authority } from "../../format/authorities";
import type { LinkEntry } from "../../format/entries";
import type { Side } from "../../format/header";
import { roleFor } from "../../format/link";
import { unescape } from "../../format/uri";
import { t, translatable } from "../../basics/language";
import { GND_HEADER, withFields } from "../examples";
import type { Fix, Problem, Rule } from "../rule";
import { diagnose } from "./identifier-slips";
import { splitFix, tokenFix } from "./token-fix";

export const identifierInvalid: Rule = {
  code: "identifier-invalid",
  severity: "warning",
  doc: {
    when: translatable(
      "A source or target belongs to the GND, ORCID or ISNI, or is an ISBN or ISSN as a URN, and has a wrong shape or check digit, or to Wikidata, VIAF or GeoNames and has a wrong shape. Where a spreadsheet made `1,1854E+08` or a date of it, the message says so.",
    ),
    fix: "Mend the usual slips: a lower-case `x`, a lost hyphen, `(DE-588)` or `gnd` in front, stray punctuation, two numbers in a token, `NULL`. A check digit is never guessed, and only you can choose to drop other text or to join two numbers.",
    wrong: withFields(...GND_HEADER, "11850021x"),
    right: withFields(...GND_HEADER, "11850021X"),
  },
  side(side, { head }) {
    const pattern = head.header.patternOf(side);
    if (!mayLeadToAuthority(pattern.before)) return;
    // Mostly the pattern is an authority's prefix, and a valid token needs no expanding.
    const known = identify(pattern.before);
    const authority = known?.id === "" ? known.authority : undefined;
    return (link) => {
      const role = roleFor(side, link);
      const token = role === "source" ? link.source : link.target;
      const verdict = authority?.judge?.(token);
      if (verdict === "valid") return;
      if (authority && verdict === "check-digit") return problemOf(link, role, authority, token);
      // Or the token is a whole address, and escaping would not change what is seen in it here.
      if (pattern.isDefault && isBeyondDoubt(token)) return;
      const found = identify(pattern.expand(token));
      if (!found?.authority.judge || found.authority.judge(found.id) === "valid") return;
      return problemOf(link, role, found.authority, unescape(found.id) ?? found.id);
    };
  },
};

function isBeyondDoubt(address: string): boolean {
  const found = identify(address);
  return !found || found.authority.judge?.(found.id) === "valid";
}

function problemOf(
  link: LinkEntry,
  role: Side,
  authority: Authority,
  id: string,
): Problem | undefined {
  const piece = link.piece(role);
  if (!piece) return undefined;
  const { fault, advice, cause, mended, isDoubtful } = diagnose(id, authority, role);
  const offset = offsetOf(id, piece.text);
  return {
    at: offset < 0 ? piece : piece.part(offset, id.length),
    cause,
    message: `${fault} ${advice}`,
    fixes: () =>
      (mended ? fixesFor(link, role, id, mended) : []).map((fix) =>
        isDoubtful ? { ...fix, kind: "choice" } : fix,
      ),
  };
}

function fixesFor(link: LinkEntry, role: Side, id: string, mended: string[]): Fix[] {
  if (mended.length === 0) {
    const saysMore = link.annotation !== "" || link.target !== "";
    return [
      {
        title: t("Remove the link"),
        kind: saysMore ? "choice" : undefined,
        edits: [link.remove()],
      },
    ];
  }
  const offset = offsetOf(id, link[role]);
  if (offset < 0) return [];
  const tokens = mended.map(
    (valid) => link[role].slice(0, offset) + valid + link[role].slice(offset + id.length),
  );
  if (tokens.length === 1)
    return tokens.map((token) => tokenFix(link, role, token, t("Write {0}", mended[0]!)));
  return [splitFix(link, role, tokens, t("Give each number a link of its own"))];
}

/** Searching for a huge text takes quadratic time, and no identifier is that long. */
function offsetOf(id: string, token: string): number {
  return id === "" || id.length > 200 ? -1 : token.lastIndexOf(id);
}
