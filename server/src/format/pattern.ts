import { normalize } from "./characters";
import { MAX_PLACEHOLDERS } from "../basics/limits";
import { RESERVED } from "./traits";
import { escapeReserved, escapeSimple, isUri, unescape } from "./uri";

/** `{ID}` and `{+ID}`, in any letter case, and the 2012 draft's `{TARGET}`. */
export const PLACEHOLDER = /\{\+?[Ii][Dd]\}|\{TARGET\}/g;

export function countPlaceholders(text: string): number {
  return text.match(PLACEHOLDER)?.length ?? 0;
}

export function withCurrentPlaceholders(text: string): string {
  return text.replace(PLACEHOLDER, (found) => (found[1] === "+" ? "{+ID}" : "{ID}"));
}

/**
 * A URI pattern, compiled once for a header. Every identifier that it makes is
 * `before + filling + after`, and only the filling depends on the token.
 */
export class Pattern {
  /** The pattern in current spelling, with its placeholder written out. */
  readonly text: string;
  readonly before: string;
  readonly after: string;
  /** With one placeholder, a filling holds URI characters only. */
  readonly hasOnePlaceholder: boolean;
  readonly isDefault: boolean;
  /** Whether every identifier is a URI, whatever the token. */
  readonly makesUris: boolean;
  readonly fillingOf: (token: string) => string;
  /** A token with no other traits than these is its own filling. None is, with several placeholders. */
  readonly keptTraits: number | undefined;

  constructor(value: string) {
    const written = withCurrentPlaceholders(value || "{+ID}");
    this.text = countPlaceholders(written) > 0 ? written : `${written}{ID}`;
    const parts = this.text.split(/(\{\+?ID\})/, 2 * MAX_PLACEHOLDERS + 1);
    this.before = parts.shift() ?? "";
    this.after = parts.pop() ?? "";
    this.hasOnePlaceholder = parts.length === 1;
    this.isDefault = this.text === "{+ID}";
    this.makesUris = isUri(this.before) && isUri(this.text.replace(PLACEHOLDER, ""));
    const steps = parts.map(stepFor);
    this.fillingOf =
      this.hasOnePlaceholder && steps[0]
        ? steps[0]
        : (token) => steps.map((step) => step(token)).join("");
    if (this.hasOnePlaceholder) this.keptTraits = parts[0] === "{ID}" ? 0 : RESERVED;
  }

  fill(filling: string): string {
    return this.before + filling + this.after;
  }

  expand(token: string): string {
    return this.fill(this.fillingOf(token));
  }

  /** A token that expands to exactly this identifier, if there is one. */
  tokenOf(identifier: string): string | undefined {
    if (!identifier.startsWith(this.before) || !identifier.endsWith(this.after)) return undefined;
    const filling = identifier.slice(this.before.length, identifier.length - this.after.length);
    const token =
      this.fillingOf === escapeSimple && filling.includes("%") ? unescape(filling) : filling;
    if (!token || token.includes("|") || normalize(token) !== token) return undefined;
    return this.fillingOf(token) === filling ? token : undefined;
  }
}

function stepFor(part: string): (token: string) => string {
  if (part === "{ID}") return escapeSimple;
  return part === "{+ID}" ? escapeReserved : () => part;
}
