import assert from "node:assert/strict";
import { Graph } from "../../server/src/convert/read/graph";
import { times } from "../support/dumps";

describe("a packed graph", () => {
  // More stems than are remembered, several pages, and lines and lengths of more than one byte.
  const triples = times(25_500, (number) => ({
    number,
    line: number * 70 + (number > 2000 ? 2 ** 31 : 0),
    isLiteral: number % 3 === 0,
    subject: `http://a.test/${number >> 1}/${number % 5 ? number % 7 : ""}`,
    predicate: `urn:p:${number % 2}`,
    object: ["", "李/\n\uD800", "x".repeat(number % 300), `http://b.test/${number % 7}`][
      number % 4
    ],
  }));
  const graph = new Graph();
  before(() => triples.forEach((triple) => graph.add(triple)));

  it("gives its triples back", () => assert.deepEqual([...graph.triples()], triples));

  it("finds those of a subject", () => {
    for (const number of [0, 5, 1001, 25_499]) {
      const { subject } = triples[number];
      assert.deepEqual(
        graph.about(subject),
        triples.filter((triple) => triple.subject === subject),
      );
    }
  });
});
