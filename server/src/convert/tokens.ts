/** From identifiers back to tokens. These run once for each of millions of links. */
import type { Pattern } from "../format/pattern";
import { escapeReserved } from "../format/uri";

/** A full identifier loses the pattern's text. Anything else is taken as a token already. */
export function shorten(value: string, pattern: Pattern): string {
  if (pattern.isDefault || !value.startsWith(pattern.before)) return value;
  return pattern.tokenOf(value) ?? pattern.tokenOf(escapeReserved(value)) ?? value;
}

/** Whether the token expands to this identifier. Escaping never shortens, so the length mostly tells. */
export function gives(pattern: Pattern, token: string, identifier: string): boolean {
  const length = identifier.length - pattern.before.length - pattern.after.length;
  return length >= token.length && pattern.expand(token) === identifier;
}
