/** When two identifiers, from whatever dumps, are the same. */
import { AUTHORITIES, mayLeadToAuthority } from "./authorities";
import type { Pattern } from "./pattern";
import { escapeReserved } from "./uri";

const BASES = AUTHORITIES.flatMap(({ bases }) => bases).join("|");
const AT_AUTHORITY = new RegExp(`^https?://(?=${BASES.replaceAll(".", "\\.")})`);

/**
 * One spelling for all that name the same thing: an authority's http and https addresses, an IRI
 * and its URI, and escapes in either letter case. It is for comparing, and never written.
 */
export function comparable(identifier: string): string {
  return withPlainEscapes(escapeReserved(identifier)).replace(AT_AUTHORITY, "http://");
}

/** `before + middle(filling) + after` is the comparable spelling of a pattern's identifier. */
export interface Parts {
  readonly before: string;
  readonly middle: (filling: string) => string;
  readonly after: string;
}

/** Does once for a pattern what need not be done for each link. */
export function comparableParts(pattern: Pattern): Parts {
  const { before, after } = pattern;
  const start = comparable(before);
  const isSettled =
    pattern.hasOnePlaceholder &&
    !/%.?$/.test(before) &&
    (AT_AUTHORITY.test(start) || !mayLeadToAuthority(start));
  return isSettled
    ? { before: start, middle: withPlainEscapes, after: withPlainEscapes(escapeReserved(after)) }
    : { before: "", middle: (filling) => comparable(pattern.fill(filling)), after: "" };
}

/** RFC 3986, 6.2.2: escapes are in capitals, and unreserved characters have none. */
function withPlainEscapes(uri: string): string {
  if (!uri.includes("%")) return uri;
  return uri.replace(/%[0-9A-F]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escape.toUpperCase();
  });
}
