/** Tells a move from a mere redirect, and finds the pattern behind several. */
import { Pattern } from "../../format/pattern";
import { isPersistent, isWall, pageOf, webAddress, withoutSession } from "./addresses";
import type { Visit } from "./visit";

export interface Move {
  readonly token: string;
  readonly to: URL;
}

/** Where the permanent redirects lead, up to the first that is not: what follows may change tomorrow. */
export function newAddress({ start, redirects }: Visit): URL | undefined {
  let address = start;
  let { hash } = start;
  for (const { to, isPermanent } of redirects) {
    if (!isPermanent || isPersistent(address) || isWall(to, start)) break;
    address = to;
    // As in a browser, a fragment outlives a redirect that has none.
    hash = to.hash || hash;
  }
  if (pageOf(address) === pageOf(start)) return undefined;
  return Object.assign(withoutSession(address), { hash });
}

/** A pattern that makes each token's new address. */
export function newPattern(old: Pattern, moves: readonly Move[]): string | undefined {
  // The links that were not tried are escaped as before, if that is possible.
  const placeholders = old.text.includes("{+ID}") ? ["{+ID}", "{ID}"] : ["{ID}", "{+ID}"];
  return placeholders
    .flatMap((placeholder) => (moves[0] ? patternsFor(moves[0], placeholder) : []))
    .find((text) => {
      const pattern = new Pattern(text);
      return (
        pattern.makesUris &&
        moves.every(({ token, to }) => webAddress(pattern.expand(token))?.href === to.href)
      );
    });
}

/** A short token may stand in an address by chance. Its last place is the likeliest. */
function patternsFor({ token, to }: Move, placeholder: string): string[] {
  const filling = new Pattern(placeholder).expand(token);
  const parts = to.href.split(filling);
  if (parts.length === 1 || parts.length > 20) return [];
  const atOnePlace = parts
    .slice(1)
    .map((_, index) =>
      [parts.slice(0, index + 1), parts.slice(index + 1)]
        .map((side) => side.join(filling))
        .join(placeholder),
    );
  return [...atOnePlace.reverse(), parts.join(placeholder)];
}
