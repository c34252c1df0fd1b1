/** Tells what went wrong with an identifier that its authority would not accept. */
import { AUTHORITIES, type Authority } from "../../format/authorities";
import { isStandIn } from "./stand-ins";

export interface Diagnosis {
  /** Follows the identifier in a sentence. */
  fault: string;
  advice: string;
  /** Follows "Most links". A wrong check digit has none, as each is a slip of its own. */
  cause?: string;
  /** The valid identifiers that were meant: none at all, one or several. Undefined if that cannot be known. */
  mended?: string[];
  /** Whether that is only one of the things that may have been meant. */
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

/** Each step is tried on the result of the one before. */
const SLIPS: { mend: (id: string) => string; fault: string; cause: string }[] = [
  {
    mend: (id) => id.replace(SOURCE_MARK, ""),
    fault: "has the authority's mark in front",
    cause: "have the authority's mark",
  },
  {
    mend: (id) => id.toUpperCase(),
    fault: "has a lower-case letter",
    cause: "have a lower-case letter",
  },
  {
    mend: (id) =>
      id
        .replace(/\p{Pd}/gu, "-")
        .replace(/\.0$|[^\p{L}\d-]/gu, "")
        .replace(/^-|-$/g, ""),
    fault: "has stray characters",
    cause: "have stray characters",
  },
];

export function diagnose(id: string, authority: Authority): Diagnosis {
  if (authority.judge?.(id) === "check-digit") return unmendable(id, authority);
  const { noun } = authority;
  const isValid = (candidate: string): boolean => authority.judge?.(candidate) === "valid";
  if (id === "" || id === "0" || isStandIn(id)) {
    const fault = id === "" ? `lacks its ${noun}` : `stands in for a missing ${noun}`;
    return {
      fault,
      advice: "Fill it in, or remove the link.",
      cause: `lack the ${noun}`,
      mended: [],
    };
  }
  if (ROUNDED.test(id) || DATE.test(id)) {
    return {
      fault: ROUNDED.test(id)
        ? "is a number that a spreadsheet has rounded"
        : "is a date that a spreadsheet has made of a number",
      advice: "Take it from the original data again, and format its column as text.",
      cause: "have a number that a spreadsheet has changed",
    };
  }
  let candidate = id;
  let first: (typeof SLIPS)[number] | undefined;
  for (const slip of SLIPS) {
    const next = slip.mend(candidate);
    if (next !== candidate) first ??= slip;
    candidate = next;
    // Without a check digit, nothing confirms that characters from the middle were stray.
    const isSure =
      authority.isDistinctive || authority.hasCheckDigit || id.toUpperCase().includes(candidate);
    if (first && isSure && isValid(candidate))
      return { ...first, advice: `Write ${candidate}.`, mended: [candidate] };
  }
  const words = authority.isDistinctive && id.length < 200 ? id.split(/[^\w-]+/) : [];
  const found = [...new Set(words.filter((word) => word.length > 5 && isValid(word)))];
  if (found.length > 1) {
    return {
      fault: `holds more than one ${noun}`,
      advice: "Give each a link of its own.",
      cause: "have several numbers",
      mended: found,
    };
  }
  if (found.length > 0)
    return {
      fault: "has other text around its number",
      advice: `Write ${found[0]}.`,
      cause: "have other text",
      mended: found,
    };
  return respelling(candidate, authority) ?? unmendable(candidate, authority);
}

function respelling(id: string, authority: Authority): Diagnosis | undefined {
  const respelt = authority
    .respell?.(id)
    .find((candidate) => authority.judge?.(candidate) === "valid");
  if (respelt === undefined) return undefined;
  // One in eleven of the GND's numbers for persons fits by chance once it has lost a digit.
  if (/^1[0-4]\d{5}[\dX]$/.test(id)) {
    return {
      fault: "lacks a digit or its hyphen",
      advice: `Look up whether ${respelt} is meant.`,
      mended: [respelt],
      isDoubtful: true,
    };
  }
  return {
    fault: id.length < respelt.length ? "lacks a hyphen" : "has hyphens out of place",
    advice: `Write ${respelt}.`,
    cause: "have wrong hyphens",
    mended: [respelt],
  };
}

function unmendable(id: string, authority: Authority): Diagnosis {
  const { name, noun, example } = authority;
  const advice = authority.bases.length > 0 ? `Look it up in ${name} again.` : "Look it up again.";
  if (authority.judge?.(id) === "check-digit")
    return { fault: `is not a valid ${noun}: its check digit does not fit`, advice };
  const other = AUTHORITIES.find((other) => other.isDistinctive && other.judge?.(id) === "valid");
  const fault = other
    ? `belongs to ${other.name}, not to ${name}`
    : `is not shaped like a valid ${noun} (such as ${example})`;
  return { fault, advice, cause: `have no ${noun}` };
}
