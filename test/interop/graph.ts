/** RDF graphs as sets of lines, so that a large one compares fast. */
import { Parser, termToId } from "n3";
import assert from "node:assert/strict";

const isBlank = (term) => term.termType === "BlankNode";

/**
 * Our blank nodes (the dump, its two sets, its agents) differ in the predicates that lead to them,
 * so those serve as names that every reader agrees on.
 */
export function graphOf(triples) {
  const leadingToBlanks = triples.filter(({ object }) => isBlank(object));
  const name = (term) => {
    if (!isBlank(term)) return termToId(term);
    const leading = leadingToBlanks.filter(({ object }) => object.value === term.value);
    return `[${leading.map(({ predicate }) => predicate.value).sort()}]`;
  };
  return new Set(
    triples.map(({ subject, predicate, object }) =>
      [subject, predicate, object].map(name).join(" "),
    ),
  );
}

/** With a callback, n3 does not hold all tokens at once. */
export function parseGraph(text, format) {
  const triples = [];
  return new Promise((resolve, reject) =>
    new Parser({ format }).parse(text, (error, triple) => {
      if (error) reject(error);
      else if (triple) triples.push(triple);
      else resolve(graphOf(triples));
    }),
  );
}

export function assertSameGraph(actual, expected, reader) {
  const only = (a, b) => [...a].filter((triple) => !b.has(triple)).slice(0, 5);
  assert.deepEqual(
    { reader, extra: only(actual, expected), missing: only(expected, actual) },
    { reader, extra: [], missing: [] },
  );
}
