import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { BeaconError, check, convert, read } from "../server/src";
import { collect, inXml, SEE_ALSO, withFields, withLinks } from "./support/dumps";

describe("the library", () => {
  const text = withLinks("a|n", "a|n");

  it("reads text, bytes and streams", async () => {
    for (const source of [
      text,
      Buffer.from(text),
      Readable.from([gzipSync(text)]),
      new Blob([text]).stream(),
    ]) {
      const { fields, links } = await read(source);
      assert.equal(fields.PREFIX, "http://example.org/");
      assert.deepEqual(await collect(links), [
        {
          source: "http://example.org/a",
          target: "http://example.com/a",
          relation: SEE_ALSO,
          annotation: "n",
        },
      ]);
    }
  });

  it("checks", async () => {
    const findings = await collect(check(text, { rules: { "link-duplicate": "error" } }));
    assert.deepEqual(
      findings.map(({ line, severity, code }) => [line, severity, code]),
      [[6, "error", "link-duplicate"]],
    );
  });

  it("converts, and tells what it left out", async () => {
    const notes = [];
    const chunks = await collect(
      convert("u:a\n|x", { to: "beacon", set: { NAME: "n" }, onNote: (note) => notes.push(note) }),
    );
    assert.deepEqual([chunks.join(""), notes.length], [withFields("#NAME: n", "", "u:a"), 1]);
  });

  it("throws a BeaconError with place and code", async () => {
    await assert.rejects(
      read("<html>"),
      (error) => error instanceof BeaconError && error.code === "not-beacon",
    );
    await assert.rejects(collect((await read(inXml("<link source=a/>"))).links), {
      name: "BeaconError",
      line: 2,
      code: "xml-syntax",
    });
  });
});
