/** Shortcuts for the writers, which run once for each of millions of links. */

/** The inside of a string in JSON, N-Triples and Turtle. Normalized text has no control characters. */
export function escapeString(text: string): string {
  return text !== "" && /["\\]/.test(text) ? text.replace(/["\\]/g, "\\$&") : text;
}

/** For a text that is mostly the same as the time before: a relation, a MESSAGE. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  let last = "";
  let result = compute(last);
  return (text) => (text === last ? result : (result = compute((last = text))));
}
