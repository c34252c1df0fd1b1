import assert from "node:assert/strict";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { BeaconError, check, convert, diff, lookup, merge, read } from "../server/src";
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

  it("compares, also streams", async () => {
    const difference = await diff(Readable.from([text]), {
      name: "b",
      source: () => withLinks("b"),
    });
    assert.deepEqual(difference.sources, { old: 1, new: 1, added: 1, removed: 1 });
    assert.deepEqual(
      (await collect(difference.changes())).map(({ change, annotation }) => [change, annotation]),
      [
        ["removed", "n"],
        ["added", ""],
      ],
    );
    assert.match(await difference.report(), /1 link added/);
    await assert.rejects(diff("<html>", text), { name: "BeaconError", file: "old" });
  });

  it("merges and looks up, and tells of each dump that cannot be read", async () => {
    const dumps = [
      { name: "page", source: "<html>" },
      { name: "gone", source: () => createReadStream("no such file") },
      { name: "good", source: () => Readable.from([gzipSync(text)]) },
    ];
    const failed = [];
    const onError = ({ file }) => failed.push(file);
    const table = await collect(merge(dumps, { to: "beacon", set: { name: "N" }, onError }));
    assert.match(table.join(""), /#NAME: N\n\na\|n\n$/);
    const [{ file, line }] = await collect(lookup("a", dumps, { onError }));
    assert.deepEqual([file, line, failed], ["good", 5, ["page", "gone", "page", "gone"]]);
  });

  it("throws at the end if nobody hears of such a dump", async () => {
    const dumps = [
      { name: "page", source: "<html>" },
      { name: "good", source: text },
    ];
    const files = [];
    await assert.rejects(
      async () => {
        for await (const { file } of lookup(["a"], dumps)) files.push(file);
      },
      { name: "BeaconError", code: "not-beacon", file: "page" },
    );
    assert.deepEqual(files, ["good"]);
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
