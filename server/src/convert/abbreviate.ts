/** Finds the PREFIX and TARGET that make the tokens shortest. */
import type { Side } from "../format/header";
import type { Link } from "../format/link";
import { Pattern } from "../format/pattern";
import { escapeSimple } from "../format/uri";
import type { Patterns } from "./repattern";

/** Each step asks for one pass through all links, so that none need be held. */
export type Passes<Result> = Generator<(link: Link) => void, Result>;

export function* chooseShortPatterns(): Passes<Patterns> {
  const shared = { source: new SharedText(), target: new SharedText() };
  let first: Link | undefined;
  yield (link) => {
    first ??= link;
    shared.source.add(link.source);
    shared.target.add(link.target);
  };
  if (!first) return {};
  const { header } = first;

  const source = yield* shortest(
    "source",
    [...shared.source.patterns(), header.prefix],
    () => false,
  );
  const sourceToken = (link: Link): string => source?.tokenOf(link.source) ?? link.tokens.source;
  // Best of all is a TARGET that takes the source token, as no target token is needed then.
  const mirrors = patternsAround(first.target, sourceToken(first));
  const target = yield* shortest(
    "target",
    [...mirrors, ...shared.target.patterns(), header.target],
    (pattern, link) => pattern.expand(sourceToken(link)) === link.target,
  );
  return { source, target };
}

/** Of the patterns that fit every link, the first with the shortest tokens. */
function* shortest(
  side: Side,
  patterns: Pattern[],
  needsNoToken: (pattern: Pattern, link: Link) => boolean,
): Passes<Pattern | undefined> {
  let candidates = patterns.map((pattern) => ({ pattern, length: 0 }));
  yield (link) => {
    const identifier = link[side];
    candidates = candidates.filter((candidate) => {
      if (needsNoToken(candidate.pattern, link)) return true;
      const token = candidate.pattern.tokenOf(identifier);
      // A line that starts like this could be taken for a comment, a meta line or a conflict marker.
      if (token === undefined || (side === "source" && /^[#<=>]/.test(token))) return false;
      candidate.length += token.length;
      return true;
    });
  };
  return candidates.sort((a, b) => a.length - b.length)[0]?.pattern;
}

function patternsAround(identifier: string, token: string): Pattern[] {
  // Searching for a huge token takes quadratic time.
  if (token.length > 1000) return [];
  return [...new Set([escapeSimple(token), token])].flatMap((filling) => {
    const offset = identifier.lastIndexOf(filling);
    return offset > 0
      ? patternsOf(identifier.slice(0, offset), identifier.slice(offset + filling.length))
      : [];
  });
}

function patternsOf(before: string, after: string): Pattern[] {
  return ["{ID}", "{+ID}"].map((placeholder) => new Pattern(before + placeholder + after));
}

/** The text with which all identifiers start, and that with which all end. */
class SharedText {
  private start: string | undefined;
  private end = "";
  private shortest = Infinity;

  add(identifier: string): void {
    if (this.start === undefined) this.start = this.end = identifier;
    this.start = this.start.slice(0, sharedLength(this.start, identifier, 0, 1));
    this.end = this.end.slice(this.end.length - sharedLength(this.end, identifier, -1, -1));
    this.shortest = Math.min(this.shortest, identifier.length);
  }

  /** Both are cut back to a separator, so that `…/118` and `…/119` keep their numbers whole. */
  patterns(): Pattern[] {
    const start = (this.start ?? "").slice(0, this.shortest - 1);
    const before = start.slice(
      0,
      Math.max(...[..."/#=:_"].map((separator) => start.lastIndexOf(separator))) + 1,
    );
    if (/^(?:[a-z]+:\/*)?$/i.test(before)) return [];
    const end = this.end.slice(Math.max(0, this.end.length - (this.shortest - before.length - 1)));
    const after = end.slice(end.search(/[./?&#]|$/));
    return patternsOf(before, after);
  }
}

function sharedLength(a: string, b: string, from: number, step: number): number {
  let length = 0;
  while (length < a.length && a.at(from + step * length) === b.at(from + step * length)) length++;
  return length;
}
