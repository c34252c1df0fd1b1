/** Tables, workbooks and registers give exactly the links that are listed beside them. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { converted, linksOf } from "./support/dumps";

function checkSources(folder) {
  const rows = readFileSync(join(folder, "index.tsv"), "utf8").split("\n").slice(1);
  for (const [name, options] of rows.filter(Boolean).map((row) => row.split("\t"))) {
    it(name, async () => {
      const set = Object.fromEntries(
        [...options.matchAll(/--set (\w+)=(\S+)/g)].map((found) => found.slice(1)),
      );
      const { text } = await converted(readFileSync(join(folder, name)), {
        name,
        set,
        to: "beacon",
      });
      assert.match(text, /^#PREFIX: https:\/\/d-nb\.info\/gnd\/$/m);
      // The lists leave out what is not shaped like a GND number.
      const pairs = (await linksOf(text))
        .map(({ source, target }) => `${source.replace("https://d-nb.info/gnd/", "")}\t${target}\n`)
        .filter((pair) => /^(?:\d{8,9}|\d+-)[\dX]\t/.test(pair));
      assert.equal(
        [...new Set(pairs)].sort().join(""),
        readFileSync(join(folder, `${name}.links`), "utf8"),
      );
    });
  }
}

describe("our own sources", () => checkSources("test/sources"));

describe("published sources", function () {
  this.timeout(60_000);
  const folder = process.env.BEACON_SOURCES ?? "../shared/sources";
  if (existsSync(folder)) checkSources(folder);
  else it.skip("are not ours, and so are read only from the folder that BEACON_SOURCES names");
});
