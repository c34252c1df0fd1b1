/** Shortcuts for the writers, which run once for each of millions of links. */

/** The inside of a string in JSON, N-Triples and Turtle. Normalized text has no control characters. */
export function escapeString(text: string): string {
  return text !== "" && /["\\]/.test(text) ? text.replace(/["\\]/g, "\\$&") : text;
}

const REMEMBERED = 100;

/** For a text that is mostly the same as the time before, or else one of a few: a relation. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  let last = "";
  let result = compute(last);
  return (text) => {
    if (text === last) return result;
    result = known.get((last = text)) ?? compute(text);
    if (known.size < REMEMBERED) known.set(text, result);
    return result;
  };
}
