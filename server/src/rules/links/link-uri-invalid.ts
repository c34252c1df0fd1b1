import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { type Side } from "../../format/header";
import { roleFor } from "../../format/link";
import type { Pattern } from "../../format/pattern";
import { hasScheme } from "../../format/uri";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { PREFIX, withFields } from "../examples";
import { habitsOf } from "../habits";
import type { LinkCheck, Problem, Rule } from "../rule";
import {
  BARE_PERCENT,
  FIRST_OF_TWO_STARTS,
  SECOND_HASH,
  withStartMended,
} from "../values/address-faults";
import { takesFullAddresses } from "../values/missing-pattern";
import { hasUnreadTarget } from "./link-url-as-annotation";
import { TAILS } from "./stand-ins";
import { tokenFix } from "./token-fix";

/** As nearly every address is. It spares the closer looks. */
const PLAINLY_SOUND = /^https?:\/\/[^/:%#,]+\/(?!http)[^%#]*$/;

export const linkUriInvalid: Rule = {
  code: "link-uri-invalid",
  severity: "warning",
  doc: {
    when: translatable(
      "This link's source or target is no URI, though those of the others are. Or it has its host twice, a bare `%` or a second `#`. Or its start is mistyped, or a script has left `<br>` or `.0` at the end of the tokens.",
    ),
    fix: "Mend the start, drop the first host or what was left over, or write `%25` or `%23`.",
    wrong: withFields(PREFIX, "", "alice||http://example.com/a1", "bob||example.com/b1"),
    right: withFields(PREFIX, "", "alice||http://example.com/a1", "bob||http://example.com/b1"),
  },
  side(side, dump) {
    const check = addressCheck(side, dump);
    const { tail } = habitsOf(dump)[side];
    return tail ? (link) => leftOver(link, side, TAILS[tail]) ?? check?.(link) : check;
  },
};

function addressCheck(side: Side, dump: Opening): LinkCheck | undefined {
  const pattern = dump.head.header.patternOf(side);
  const isWhole = takesFullAddresses(side, dump);
  // `{ID}` escapes all that could do harm, and without a scheme the pattern is at fault.
  if (!isWhole && !(pattern.makesUris && pattern.text.includes("{+ID}"))) return;
  return (link) => {
    const role = roleFor(side, link);
    const token = role === "source" ? link.source : link.target;
    if (!isWhole) return wrongHash(link, role, pattern);
    if (PLAINLY_SOUND.test(token)) return;
    if (!hasScheme(token))
      return role !== side && hasUnreadTarget(link) ? undefined : noUri(link, side, role);
    return (
      mistypedStart(link, role, token) ??
      twoStarts(link, role, token) ??
      barePercent(link, role, token) ??
      wrongHash(link, role, pattern)
    );
  };
}

function leftOver(link: LinkEntry, side: Side, tail: RegExp): Problem | undefined {
  const found = tail.exec(link[side]);
  if (!found) return undefined;
  const mended = link[side].slice(0, found.index);
  return mendable(link, side, mended, t("Write {0}", quote(mended)), {
    cause:
      side === "source"
        ? t("Most links ({share}) have stray characters in their source.")
        : t("Most links ({share}) have stray characters in their target."),
    message: t(
      "{0} seems to be left over from the script that wrote this file. It becomes part of the address, so the link is broken. Remove it.",
      quote(found[0].trim()),
    ),
  });
}

function mistypedStart(link: LinkEntry, role: Side, token: string): Problem | undefined {
  const mended = withStartMended(token);
  if (mended === token) return undefined;
  return mendable(link, role, mended, t("Write {0}", quote(mended)), {
    cause: t("Most links ({share}) have an address whose start is mistyped."),
    message: t(
      "The start of this address is mistyped, so the link is broken. Write {0}.",
      quote(mended),
    ),
  });
}

function noUri(link: LinkEntry, side: Side, role: Side): Problem | undefined {
  const at = link.piece(role);
  if (!at) return undefined;
  if (role !== side)
    return {
      at,
      message: t(
        "This link has no target of its own, and no TARGET completes it, so the link is broken. Write the target in full, starting with https://.",
      ),
    };
  const shown = quote(link[role]);
  return {
    at,
    message:
      side === "source"
        ? t(
            "The source {0} is not a full address, and no PREFIX completes it, so the link is broken. Write the source in full, starting with https://.",
            shown,
          )
        : t(
            "The target {0} is not a full address, and no TARGET completes it, so the link is broken. Write the target in full, starting with https://.",
            shown,
          ),
  };
}

function twoStarts(link: LinkEntry, role: Side, token: string): Problem | undefined {
  const first = FIRST_OF_TWO_STARTS.exec(token)?.[0];
  if (first === undefined) return undefined;
  return mendable(link, role, token.slice(first.length), t("Remove the first {0}", quote(first)), {
    cause:
      role === "source"
        ? t("Most links ({share}) have a source that starts twice.")
        : t("Most links ({share}) have a target that starts twice."),
    message: t(
      "This address starts twice, so the link is broken. Remove the first {0}.",
      quote(first),
    ),
  });
}

function barePercent(link: LinkEntry, role: Side, token: string): Problem | undefined {
  if (!token.includes("%") || !BARE_PERCENT.test(token)) return undefined;
  return mendable(link, role, token.replace(new RegExp(BARE_PERCENT, "g"), "%25"), t("Write %25"), {
    cause:
      role === "source"
        ? t("Most links ({share}) have a bare % in their source.")
        : t("Most links ({share}) have a bare % in their target."),
    message: t(
      "A % in this address begins no escape such as %20, so the address may be cut off, and other programs may refuse it. Complete it, or write %25 for the sign itself.",
    ),
  });
}

function wrongHash(link: LinkEntry, role: Side, pattern: Pattern): Problem | undefined {
  const token = role === "source" ? link.source : link.target;
  if (!token.includes("#") || !SECOND_HASH.test(pattern.expand(token))) return undefined;
  const hashes = new RegExp(pattern.text.includes("#") ? "#" : SECOND_HASH, "g");
  return mendable(link, role, token.replace(hashes, "%23"), t("Write %23"), {
    cause:
      role === "source"
        ? t("Most links ({share}) have a second # in their source.")
        : t("Most links ({share}) have a second # in their target."),
    message: t(
      "This address has a second #, but can have only one, so other programs may refuse it. Remove it, or write %23 for it.",
    ),
  });
}

function mendable(
  link: LinkEntry,
  role: Side,
  mended: string,
  action: string,
  words: Pick<Problem, "cause" | "message">,
): Problem | undefined {
  const at = link.piece(role);
  return at && { ...words, at, fixes: () => [tokenFix(link, role, mended, action)] };
}
