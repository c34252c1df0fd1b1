import assert from "node:assert/strict";
import { read } from "../../server/src";
import { holds, soundDump } from "../support/arbitraries";
import { convert, linksOf } from "../support/dumps";

describe("round trips", function () {
  this.timeout(0);

  for (const via of ["beacon", "xml", "csv", "tsv", "jsonl"]) {
    it(`text → ${via} → text keeps the links`, () =>
      holds(200, soundDump, async (text) => {
        const back = await convert(await convert(text, via), "beacon", { from: via });
        assert.deepEqual(await linksOf(back), await linksOf(text));
      }));
  }

  it("text → XML → text keeps the fields", () =>
    holds(100, soundDump, async (text) => {
      const back = await convert(await convert(text, "xml"), "beacon");
      assert.deepEqual((await read(back)).fields, (await read(text)).fields);
    }));

  for (const identifiers of ["expand", "abbreviate"]) {
    it(`${identifiers} keeps the links`, () =>
      holds(400, soundDump, async (text) => {
        assert.deepEqual(
          await linksOf(await convert(text, "beacon", { identifiers })),
          await linksOf(text),
        );
      }));
  }
});
