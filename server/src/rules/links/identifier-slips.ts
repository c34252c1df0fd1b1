/** Tells what went wrong with an identifier that its authority would not accept. */
import type { Authority } from "../../format/authorities";

export interface Diagnosis {
  /** Follows the identifier in a sentence. */
  fault: string;
  advice: string;
  /** Follows "Most links". A wrong check digit has none, as each is a slip of its own. */
  cause?: string;
  /** The valid identifiers that were meant: none at all, one or several. Undefined if that cannot be known. */
  mended?: string[];
}

const SOURCE_MARK = /^(?:\([A-Z]{2}-\w{1,9}\)|(?:gnd|pnd|viaf|isni|orcid)[: ]) ?/i;
const NOTHING = /^(?:|null|none|nan|nil|undefined|false|#?n\/?a|0|-+|\?+)$/i;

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
  const { name, noun, example } = authority;
  const isValid = (candidate: string): boolean => authority.judge?.(candidate) === "valid";
  if (NOTHING.test(id)) {
    const fault = id === "" ? `lacks its ${noun}` : `stands in for a missing ${noun}`;
    return {
      fault,
      advice: "Fill it in, or remove the link.",
      cause: `lack the ${noun}`,
      mended: [],
    };
  }
  const parts = id.length < 200 ? id.split(/[ ,;/+]+/) : [];
  if (parts.length > 1 && parts.every(isValid) && authority.isDistinctive) {
    return {
      fault: `holds more than one ${noun}`,
      advice: "Give each a link of its own.",
      cause: "have several numbers",
      mended: parts,
    };
  }
  let candidate = id;
  let first: (typeof SLIPS)[number] | undefined;
  for (const slip of SLIPS) {
    const next = slip.mend(candidate);
    if (next !== candidate) first ??= slip;
    candidate = next;
    // Without a check digit, nothing confirms that characters from the middle were stray.
    const isSure = authority.isDistinctive || id.toUpperCase().includes(candidate);
    if (first && isSure && isValid(candidate))
      return { ...first, advice: `Write ${candidate}.`, mended: [candidate] };
  }
  const respelt = authority.respell?.(candidate).find(isValid);
  if (respelt)
    return {
      fault: "lacks a hyphen or has one too many",
      advice: `Write ${respelt}.`,
      cause: "have wrong hyphens",
      mended: [respelt],
    };
  const advice = `Look it up in ${name} again.`;
  if (authority.judge?.(candidate) === "check-digit")
    return { fault: `is not a valid ${noun}: its check digit does not fit`, advice };
  return {
    fault: `does not look like a ${noun} (such as ${example})`,
    advice,
    cause: `have no ${noun}`,
  };
}
