/** What the links of a dump usually look like, going by its sample. A link may be odd only by these. */
import type { Opening } from "../format/dump";
import type { LinkEntry } from "../format/entries";
import type { Side } from "../format/header";
import { hasScheme } from "../format/uri";
import { isStandIn, lastPartOf, TAILS } from "./links/stand-ins";

export interface TokenHabits {
  /** Half of them at least have no blank; have a digit besides; or have a scheme besides. */
  areTerse: boolean;
  areNumbered: boolean;
  areUris: boolean;
  /** Nearly all are, or end in, a number or a slug, so that a plain word stands out. */
  areCodes: boolean;
  /** Nearly all are, or end in, one and the same stand-in. */
  areStandIns: boolean;
  /** What a script has left at their end. */
  tail?: keyof typeof TAILS;
  /** The shape that nearly all have, and their lengths. */
  usual?: { shape: string; shortest: number; longest: number };
}

/** It is part of the checker's key, so it holds only what few edits change. */
export interface Habits extends Record<Side, TokenHabits> {
  haveAnnotations: boolean;
  haveTargets: boolean;
  /** Most links have the same number of bars after an address: these part columns. */
  haveColumnsAfterUrl: boolean;
}

const known = new WeakMap<Opening, Habits>();

export function habitsOf(dump: Opening): Habits {
  let habits = known.get(dump);
  if (!habits) known.set(dump, (habits = observe(dump.sample)));
  return habits;
}

/** The share of the items that pass, or 0 of none. */
export function shareOf<T>(items: readonly T[], passes: (item: T) => boolean): number {
  return items.filter(passes).length / (items.length || 1);
}

/** The token with each number in it made the same. */
export function shapeOf(token: string): string {
  return token.replace(/\d+X?/g, "0");
}

export const BETWEEN_IDENTIFIERS = /[ ,;]+/;

function observe(sample: readonly LinkEntry[]): Habits {
  const source = observeTokens(sample.map((link) => link.source));
  const whole = source.areTerse ? sample.filter((link) => !link.source.includes(" ")) : sample;
  const columns = commonest(sample.map(barsAfterUrl));
  return {
    source,
    target: observeTokens(sample.map((link) => link.target).filter(Boolean)),
    haveAnnotations: shareOf(whole, (link) => link.annotation !== "") > 0.5,
    haveTargets: shareOf(whole, (link) => link.target !== "") > 0.5,
    haveColumnsAfterUrl: columns.value !== 0 && columns.count >= 3 && columns.share > 0.8,
  };
}

function observeTokens(all: string[]): TokenHabits {
  const tokens = all.filter((token) => !isStandIn(lastPartOf(token)));
  const isTerse = (token: string): boolean => !token.includes(" ");
  const single = tokens.filter((token) => !BETWEEN_IDENTIFIERS.test(token));
  const { value: shape, share } = commonest(single.map(shapeOf));
  const lengths = single.map(({ length }) => length).sort((a, b) => a - b);
  // Without the extremes, or each keystroke in a new token would change the key.
  const extremes = Math.floor(lengths.length / 20);
  const hasShape = share >= 0.8 && single.length >= tokens.length * 0.6 && shape?.includes("0");
  const repeated = commonest(all.map(lastPartOf));
  return {
    areTerse: shareOf(tokens, isTerse) >= 0.5,
    areNumbered: shareOf(tokens, (token) => isTerse(token) && /\d/.test(token)) >= 0.5,
    areUris: shareOf(tokens, (token) => isTerse(token) && hasScheme(token)) >= 0.5,
    areCodes: shareOf(tokens, (token) => /\d|^[a-z]+[_-][a-z_-]+$/.test(lastPartOf(token))) >= 0.9,
    areStandIns: repeated.count >= 3 && repeated.share >= 0.9 && isStandIn(repeated.value!),
    tail: tailOf(tokens),
    usual: hasShape
      ? { shape: shape!, shortest: lengths[extremes]!, longest: lengths.at(-1 - extremes)! }
      : undefined,
  };
}

function tailOf(tokens: string[]): TokenHabits["tail"] {
  if (shareOf(tokens, (token) => TAILS.tag.test(token)) > 0.5) return "tag";
  // Versions and sections end in .0 too, but not all of them, or their numbers are small.
  const areDecimals = tokens.length >= 3 && tokens.every((token) => TAILS.decimal.test(token));
  return areDecimals && tokens.some((token) => /\d{3}\.0$/.test(token)) ? "decimal" : undefined;
}

function barsAfterUrl({ text }: LinkEntry): number {
  const start = text.indexOf("|http");
  return start < 0 ? 0 : text.slice(start + 1).split("|").length - 1;
}

function commonest<T>(values: T[]): { value?: T; count: number; share: number } {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { value, count, share: count / (values.length || 1) };
}
