/** Each input in cases/ gives the links, the codes, the graph and the HTML that stand beside it. */
import jsonld from "jsonld";
import { Parser, Writer } from "n3";
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { convert, findingsOf, linksOf } from "./support/dumps";

function optionsOf([flag, value] = []) {
  return flag
    ? { [flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase())]: value }
    : {};
}

function canonical(turtle) {
  const quads = new Writer({ format: "N-Quads" }).quadsToString(new Parser().parse(turtle));
  return jsonld.canonize(quads, { inputFormat: "application/n-quads" });
}

for (const file of readdirSync("test/cases").filter((name) => /\.(txt|xml)$/.test(name))) {
  describe(`case ${file}`, () => {
    const base = `test/cases/${file.slice(0, -4)}`;
    const bytes = readFileSync(`test/cases/${file}`);
    const expected = JSON.parse(readFileSync(`${base}.json`, "utf8"));
    const options = optionsOf(expected.options);

    it("gives its links, whole or byte by byte", async () => {
      for (const content of [bytes, [...bytes].map((byte) => Uint8Array.of(byte))]) {
        if (expected.links === null)
          await assert.rejects(linksOf(content, options), { code: expected.codes[0] });
        else assert.deepEqual(await linksOf(content, options), expected.links);
      }
    });

    it("gives its codes", async () => {
      const findings = (await findingsOf(bytes, options)).filter(({ severity }) =>
        ["error", "warning"].includes(severity),
      );
      assert.deepEqual([...new Set(findings.map(({ rule }) => rule.code))].sort(), expected.codes);
      assert.equal(findings.length, expected.count ?? findings.length);
    });

    if (existsSync(`${base}.ttl`)) {
      it("gives its graph", async () => {
        for (const to of ["turtle", "ntriples"]) {
          const actual = await convert(bytes, to, {
            ...options,
            ...optionsOf(expected.rdfOptions),
          });
          assert.equal(
            await canonical(actual),
            await canonical(readFileSync(`${base}.ttl`, "utf8")),
          );
        }
      });
    }

    if (expected.html || expected.notInHtml) {
      it("gives its HTML", async () => {
        const html = (await convert(bytes, "html", options)).replace(/\s+/g, " ");
        for (const text of expected.html ?? []) assert.ok(html.includes(text), text);
        for (const text of expected.notInHtml ?? []) assert.ok(!html.includes(text), text);
      });
    }
  });
}
