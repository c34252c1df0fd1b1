/** Tells what went wrong with an identifier that its authority would not accept. */
import { AUTHORITIES, type Authority } from "../../format/authorities";
import type { Side } from "../../format/header";
import { t } from "../../basics/language";
import { quote } from "../../basics/wording";
import { isStandIn } from "./stand-ins";

export interface Diagnosis {
  /** What is wrong and what follows, as a sentence. */
  fault: string;
  advice: string;
  /** As in `Problem`. A wrong check digit has none, as each is a slip of its own. */
  cause?: string;
  /** The valid identifiers that were meant: none at all, one or several. Undefined if that cannot be known. */
  mended?: string[];
  /** Whether that is only one of the things that may have been meant, or drops the author's text. */
  isDoubtful?: boolean;
}

const SOURCE_MARK =
  /^(?:\([A-Z]{2}-\w{1,9}\)|(?:gnd|pnd|viaf|isni|orcid|isbn|issn)(?:[ -]?(?:id|nr\.?))?[:_=/ -]?) ?/i;
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$|^\d[.,]\d+E\d+$/i;
const MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])";
const DATE = new RegExp(
  String.raw`^(?:\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d|${MONTH}[ .-]+\d{2,4}|\d{1,4}[ .-]+${MONTH})(?:[ T]00:00(?::00)?)?$`,
  "i",
);
const PARTED_DIGITS = /[\dX][^\p{L}\p{Pd}\d]+(?:\d|X$)/iu;
const THOUSANDS = /^\d{1,3}(?:[ .,]\d{3})+$/;

/** Each step is tried on the result of the one before. */
const SLIPS: {
  mend: (id: string) => string;
  fault: (shown: string) => string;
  cause: (role: Side) => string;
}[] = [
  {
    mend: (id) => id.replace(SOURCE_MARK, ""),
    fault: (shown) => t("{0} has the authority's mark in front, so it names no record.", shown),
    cause: (role) =>
      role === "source"
        ? t("Most links ({share}) have the authority's mark in their source.")
        : t("Most links ({share}) have the authority's mark in their target."),
  },
  {
    mend: (id) => id.toUpperCase(),
    fault: (shown) => t("{0} has a lower-case letter, so it names no record.", shown),
    cause: (role) =>
      role === "source"
        ? t("Most links ({share}) have a lower-case letter in their source.")
        : t("Most links ({share}) have a lower-case letter in their target."),
  },
  {
    mend: (id) =>
      id
        .replace(/\p{Pd}/gu, "-")
        .replace(/\.0$|[^\p{L}\d-]/gu, "")
        .replace(/^-|-$/g, ""),
    fault: (shown) => t("{0} has stray characters, so it names no record.", shown),
    cause: (role) =>
      role === "source"
        ? t("Most links ({share}) have stray characters in their source.")
        : t("Most links ({share}) have stray characters in their target."),
  },
];

export function diagnose(id: string, authority: Authority, role: Side): Diagnosis {
  const shown = quote(id);
  if (authority.judge?.(id) === "check-digit") return unmendable(id, shown, authority, role);
  const noun = t(authority.noun);
  const isValid = (candidate: string): boolean => authority.judge?.(candidate) === "valid";
  if (id === "" || id === "0" || isStandIn(id)) {
    const fault =
      id === ""
        ? t("The address lacks its {0}, so it names no record.", noun)
        : t("{0} stands in for a missing {1}, so it names no record.", shown, noun);
    return {
      fault,
      advice: t("Fill it in, or remove the link."),
      cause:
        role === "source"
          ? t("Most links ({share}) lack the {0} in their source.", noun)
          : t("Most links ({share}) lack the {0} in their target.", noun),
      mended: [],
    };
  }
  if (ROUNDED.test(id) || DATE.test(id)) {
    return {
      fault: ROUNDED.test(id)
        ? t("{0} is a number that a spreadsheet has rounded, so it names no record.", shown)
        : t("{0} is a date that a spreadsheet has made of a number, so it names no record.", shown),
      advice: t("Take it from the original data again, and format its column as text."),
      cause:
        role === "source"
          ? t("Most links ({share}) have a number that a spreadsheet has changed in their source.")
          : t("Most links ({share}) have a number that a spreadsheet has changed in their target."),
    };
  }
  const words = authority.isDistinctive && id.length < 200 ? id.split(/[^\w-]+/) : [];
  // Two numbers, such as an identifier and a count, often make a valid third.
  const joins =
    !authority.hasFixedLength &&
    PARTED_DIGITS.test(id.replace(SOURCE_MARK, "").replace(/\.0$/, "")) &&
    !THOUSANDS.test(id);
  let candidate = id;
  let first: (typeof SLIPS)[number] | undefined;
  for (const slip of joins && words.some(isValid) ? [] : SLIPS) {
    const next = slip.mend(candidate);
    if (next !== candidate) first ??= slip;
    candidate = next;
    // Without a check digit, nothing confirms that characters from the middle were stray.
    const isSure =
      authority.isDistinctive || authority.hasFixedLength || id.toUpperCase().includes(candidate);
    if (first && isSure && isValid(candidate))
      return {
        fault: first.fault(shown),
        cause: first.cause(role),
        advice: t("Write {0}.", candidate),
        mended: [candidate],
        isDoubtful: joins,
      };
  }
  const found = [...new Set(words.filter((word) => word.length > 5 && isValid(word)))];
  if (found.length > 1) {
    return {
      fault: t("{0} holds more than one {1}, so it names no record.", shown, noun),
      advice: t("Give each a link of its own."),
      cause:
        role === "source"
          ? t("Most links ({share}) have several numbers in their source.")
          : t("Most links ({share}) have several numbers in their target."),
      mended: found,
      isDoubtful: words.some((word) => word !== "" && !found.includes(word)),
    };
  }
  if (found.length > 0)
    return {
      fault: t("{0} has other text around its number, so it names no record.", shown),
      advice: t("Write {0}.", found[0]!),
      cause:
        role === "source"
          ? t("Most links ({share}) have other text in their source.")
          : t("Most links ({share}) have other text in their target."),
      mended: found,
      isDoubtful: true,
    };
  const respelt = respelling(candidate, shown, authority, role);
  return respelt
    ? { isDoubtful: joins, ...respelt }
    : unmendable(candidate, shown, authority, role);
}

function respelling(
  id: string,
  shown: string,
  authority: Authority,
  role: Side,
): Diagnosis | undefined {
  const respelt = authority
    .respell?.(id)
    .find((candidate) => authority.judge?.(candidate) === "valid");
  if (respelt === undefined) return undefined;
  // One in eleven of the GND's numbers for persons fits by chance once it has lost a digit.
  if (/^1[0-4]\d{5}[\dX]$/.test(id)) {
    return {
      fault: t("{0} lacks a digit or its hyphen, so it names no record.", shown),
      advice: t("Look up whether {0} is meant.", respelt),
      mended: [respelt],
      isDoubtful: true,
    };
  }
  return {
    fault:
      id.length < respelt.length
        ? t("{0} lacks a hyphen, so it names no record.", shown)
        : t("{0} has hyphens out of place, so it names no record.", shown),
    advice: t("Write {0}.", respelt),
    cause:
      role === "source"
        ? t("Most links ({share}) have wrong hyphens in their source.")
        : t("Most links ({share}) have wrong hyphens in their target."),
    mended: [respelt],
  };
}

function unmendable(id: string, shown: string, authority: Authority, role: Side): Diagnosis {
  const { name } = authority;
  const noun = t(authority.noun);
  const advice =
    authority.bases.length > 0 ? t("Look it up in {0} again.", name) : t("Look it up again.");
  if (authority.judge?.(id) === "check-digit")
    return {
      fault: t(
        "{0} is not a valid {1}: its check digit does not fit, so it names no record.",
        shown,
        noun,
      ),
      advice,
    };
  const other = AUTHORITIES.find((other) => other.isDistinctive && other.judge?.(id) === "valid");
  const fault = other
    ? t("{0} belongs to {1}, not to {2}, so it names no record.", shown, other.name, name)
    : t(
        "{0} is not shaped like a valid {1} (such as {2}), so it names no record.",
        shown,
        noun,
        t(authority.example),
      );
  return {
    fault,
    advice,
    cause:
      role === "source"
        ? t("Most links ({share}) have no {0} in their source.", noun)
        : t("Most links ({share}) have no {0} in their target.", noun),
  };
}
