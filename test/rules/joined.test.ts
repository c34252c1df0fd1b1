/** Two dumps in one file. */
import assert from "node:assert/strict";
import { finish } from "../../server/src/basics/work";
import { sortLinks } from "../../server/src/features/sort";
import { readParts } from "../../server/src/format/dump";
import { Document } from "../../server/src/format/editing/document";
import { linksIn } from "../../server/src/format/entries";
import { format } from "../../server/src/jobs/format";
import {
  applyEdits,
  collect,
  inXml,
  lines,
  linksOf,
  mended,
  shortLinksOf,
  times,
  withLinks,
} from "../support/dumps";
import { checkedAlike } from "./checked";

const [FORMAT, PREFIX, TARGET] = withLinks().split("\n");
const OTHER = "#TARGET: http://example.net/";
const second = lines(FORMAT, PREFIX, OTHER, "", "b", "a", "a", "|x");
const joined = withLinks("b", "a") + second;

async function check(text, expected) {
  assert.deepEqual(
    (await checkedAlike(text)).map(({ line, code }) => `${line} ${code}`),
    expected,
  );
}

async function partsOf(chunks) {
  const parts = [];
  for await (const { head, batches } of readParts(chunks)) {
    const links = linksIn((await collect(batches)).flat(), head.header);
    parts.push(links.map(({ tokens, target }) => `${tokens.line + 1} ${target}`));
  }
  return parts;
}

describe("joined dumps", () => {
  const late = (...numbers) => numbers.map((line) => `${line} field-after-links`);
  const cases = {
    "another TARGET": [joined, ["7 dump-joined"]],
    "one line with another TARGET": [withLinks("a", OTHER, "a"), ["6 dump-joined"]],
    "a header at the very end": [withLinks("a", FORMAT, PREFIX) + OTHER, ["6 dump-joined"]],
    "a header without the TARGET": [withLinks("a", FORMAT, PREFIX, "a"), ["6 dump-joined"]],
    "a comment in it": [withLinks("a", FORMAT, "#own", "", PREFIX, OTHER), ["6 dump-joined"]],
    "a first TARGET": [lines(FORMAT, PREFIX, "a|http://a.org/") + second, ["4 dump-joined"]],
    "a forgotten TARGET": [lines(FORMAT, PREFIX, "a|http://a.org/", TARGET), late(4)],
    "a repeated header": [withLinks("a") + withLinks("b"), late(6, 7, 8)],
    "the same pattern in other words": [withLinks("a", `${TARGET}{ID}`), late(6)],
  };
  for (const [name, [text, expected]] of Object.entries(cases))
    it(name, () => check(text, expected));

  it("are found where the run of meta lines crosses a block's border", async () => {
    for (let count = 1150; count < 1170; count++) {
      const first = withLinks(...times(count, (index) => `a${10000 + index}`));
      await check(first + second + "c\n".repeat(3000), [`${count + 5} dump-joined`]);
    }
  });

  it("are not converted, though a repeated header is", async () => {
    await assert.rejects(linksOf(joined), {
      code: "dump-joined",
      line: 6,
      message: /beacon merge/,
    });
    const repeated = withLinks("a") + withLinks("b");
    assert.deepEqual(await shortLinksOf(repeated), ["a||a", "b||b"]);
    assert.equal((await linksOf(repeated, { set: { TARGET: "http://a.org/" } })).length, 2);
  });

  it("keep the second dump through fixes, sorting and formatting", () => {
    assert.equal(mended(joined, { safe: true, rules: { "dump-joined": "off" } }), joined);
    const after = (work) => applyEdits(joined, finish(work(new Document(joined))));
    assert.equal(after(sortLinks), withLinks("a", "b") + second);
    assert.equal(after(format), joined);
  });

  it("are read part by part, however the chunks fall", async () => {
    const text = withLinks("a") + lines(`\uFEFF${FORMAT}`, OTHER, "b") + withLinks("c").trimEnd();
    const parts = [
      ["5 http://example.com/a"],
      ["8 http://example.net/b"],
      ["13 http://example.com/c"],
    ];
    assert.deepEqual(await partsOf([text]), parts);
    assert.deepEqual(await partsOf([...text]), parts);
    assert.deepEqual(await partsOf([withLinks("a") + OTHER]), [parts[0], []]);
    assert.deepEqual(await partsOf([inXml('<link source="a"/>')]), [["2 http://example.com/a"]]);
  });

  it("give the next part though one was not read to its end", async () => {
    const text = withLinks(...times(20_000, (index) => `a${index}`)) + second;
    const targets = (await collect(readParts([text]))).map(({ head }) => head.header.target.before);
    assert.deepEqual(targets, ["http://example.com/", "http://example.net/"]);
  });
});
