/** Finds the PREFIX and TARGET that make the tokens shortest. */
import type { Side } from "../format/header";
import type { Link } from "../format/link";
import { Pattern } from "../format/pattern";
import { escapeSimple } from "../format/uri";
import type { Patterns } from "./repattern";
import { gives } from "./tokens";

/** Each step asks for one pass through all links, so that none need be held. */
export type Passes<Result> = Generator<(link: Link) => void, Result>;

/** So many links mostly tell which patterns are worth a trial, and then one pass is enough. */
const FORESIGHT = 1000;

export function* chooseShortPatterns(): Passes<Patterns> {
  const shared = { source: new SharedText(), target: new SharedText() };
  const opening: Link[] = [];
  const trialFor = (links: Link[], assumed?: Patterns): Trial => {
    const trial = new Trial(opening[0]!, shared, assumed);
    for (const link of links) trial.add(link);
    return trial;
  };
  const foreseen = (): Trial => trialFor(opening, trialFor(opening).result);
  let trial: Trial | undefined;
  yield (link) => {
    shared.source.add(link.source);
    shared.target.add(link.target);
    if (trial) trial.add(link);
    else if (opening.push(link) === FORESIGHT) trial = foreseen();
  };
  if (opening.length === 0) return {};
  trial ??= foreseen();
  for (;;) {
    const next = trialFor([], trial.result);
    if (next.plan === trial.plan) return trial.result;
    trial = next;
    yield (link) => next.add(link);
  }
}

/** Tries patterns on links. Those for the target depend on the source token, so a PREFIX is `assumed`. */
class Trial {
  /** Trials with the same plan have the same result. */
  readonly plan: string;
  private readonly sources: Contest;
  private readonly targets: Contest;

  constructor(
    first: Link,
    shared: Record<Side, SharedText>,
    private readonly assumed: Patterns = {},
  ) {
    const { prefix, target } = first.header;
    const sources = [...shared.source.patterns(), prefix];
    // Best of all is a TARGET that takes the source token, as no target token is needed then.
    const mirrors = patternsAround(first.target, this.sourceToken(first));
    const targets = [...mirrors, ...shared.target.patterns(), target];
    this.sources = new Contest(sources);
    this.targets = new Contest(targets);
    this.plan = [assumed.source, ...sources, undefined, ...targets]
      .map((each) => each?.text)
      .join("\n");
  }

  get result(): Patterns {
    return { source: this.sources.winner, target: this.targets.winner };
  }

  add(link: Link): void {
    this.sources.add(link.source);
    this.targets.add(link.target, this.sourceToken(link));
  }

  private sourceToken(link: Link): string {
    return this.assumed.source?.tokenOf(link.source) ?? link.tokens.source;
  }
}

/** Of the patterns that fit every identifier, the first with the shortest tokens wins. */
class Contest {
  private readonly candidates: { pattern: Pattern; length: number }[];

  constructor(patterns: Pattern[]) {
    const distinct = new Map(patterns.map((pattern) => [pattern.text, pattern]));
    this.candidates = [...distinct.values()].map((pattern) => ({ pattern, length: 0 }));
  }

  get winner(): Pattern | undefined {
    const fitting = this.candidates.filter(({ length }) => length < Infinity);
    return fitting.sort((a, b) => a.length - b.length)[0]?.pattern;
  }

  /** A target comes with the source token, which may serve for it. */
  add(identifier: string, sourceToken?: string): void {
    for (const candidate of this.candidates) {
      const { pattern, length } = candidate;
      if (length === Infinity) continue;
      if (sourceToken !== undefined && gives(pattern, sourceToken, identifier)) continue;
      const token = pattern.tokenOf(identifier);
      // A line that starts like this could be taken for a comment, a meta line or a conflict marker.
      const fits =
        token !== undefined && (sourceToken !== undefined || !"#<=>".includes(token[0]!));
      candidate.length += fits ? token.length : Infinity;
    }
  }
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
    if (!identifier.startsWith(this.start))
      this.start = this.start.slice(0, sharedLength(this.start, identifier, 0, 1));
    if (!identifier.endsWith(this.end))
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
