/** Whether a column is like the links that a dump has already. */
import type { Tokens } from "../../format/link";
import { isMostly } from "./layout";
import type { SampleColumn } from "./sample";

/** Whether the source token gives the target. */
export function isMirrored({ source, target }: Tokens): boolean {
  return target === "" || target === source;
}

/** Row numbers and names are not like `goethe`, and nothing is like targets that are made of the source. */
export function isLikeTargets({ values }: SampleColumn, earlier: readonly Tokens[]): boolean {
  if (isMostly(earlier, isMirrored)) return false;
  const kinds = earlier.filter((link) => !isMirrored(link)).map(({ target }) => kindOf(target));
  const known = new Set(kinds);
  return earlier.length === 0 || isMostly(values, (cell) => known.has(kindOf(cell)));
}

export function kindOf(token: string): "number" | "name" | "other" {
  if (/^\d+(?:\.0?)?$/.test(token)) return "number";
  return /^\p{Lu}\D*$/u.test(token) ? "name" : "other";
}
