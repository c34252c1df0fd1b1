import jsonld from "jsonld";
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { convert, convertToFile, itEachDump, linksOf, run } from "./dumps";
import { assertSameGraph, graphOf, parseGraph } from "./graph";
import { describeWith } from "./programs";

const readWithN3 = (path, format) => parseGraph(readFileSync(path, "utf8"), format);

async function readWithRapper(path, syntax) {
  const { stdout, stderr } = await run("rapper", "--quiet", "--input", syntax, path);
  assert.equal(stderr, "");
  return parseGraph(stdout, "N-Triples");
}

async function readWithJsonld(text) {
  const triples = await jsonld.toRDF(JSON.parse(text), {
    // Without this, whatever it cannot read is dropped in silence.
    safe: true,
    documentLoader: (url) => assert.fail(`Our JSON-LD needs ${url}.`),
  });
  return graphOf(triples);
}

/** A web address that is its own IRI, so that the triple must have it letter for letter. */
const isPlainUrl = (text) => /^https?:\/\/[\w.~:/?#&=+-]+$/.test(text);

describeWith(["rapper"], "rapper, n3 and jsonld read the same graph, with the links in it", () => {
  itEachDump(async (dump) => {
    const [turtle, ntriples, json] = await Promise.all([
      convertToFile(dump, "turtle", dump.rdfOptions),
      convertToFile(dump, "ntriples", dump.rdfOptions),
      convert(dump, "jsonld", dump.rdfOptions),
    ]);

    const graph = await readWithN3(ntriples, "N-Triples");
    assertSameGraph(await readWithN3(turtle, "Turtle"), graph, "n3, Turtle");
    assertSameGraph(await readWithRapper(turtle, "turtle"), graph, "rapper, Turtle");
    assertSameGraph(await readWithRapper(ntriples, "ntriples"), graph, "rapper, N-Triples");
    assertSameGraph(await readWithJsonld(json), graph, "jsonld");

    const given = dump.path.replace(/\w+$/, "ttl");
    if (existsSync(given)) assertSameGraph(graph, await readWithN3(given, "Turtle"), given);

    for (const { source, relation, target } of await linksOf(dump)) {
      const terms = [source, relation, target];
      if (terms.every(isPlainUrl)) assert.ok(graph.has(terms.join(" ")), terms.join(" "));
    }
  });
});
