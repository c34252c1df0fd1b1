import assert from "node:assert/strict";
import { compareDumps } from "../../server/src/format/comparison";
import { readDump } from "../../server/src/format/dump";
import { lines, times } from "../support/dumps";

const compare = async (old, current) =>
  compareDumps(await readDump([old]), await readDump([current]));

function checkSame(isSame, old, current) {
  it(`takes ${JSON.stringify(old)} and ${JSON.stringify(current)} for ${isSame ? "one link" : "two"}`, async () => {
    const differing = isSame ? 0 : 1;
    const { links } = await compare(old, current);
    assert.deepEqual(links, { old: 1, new: 1, added: differing, removed: differing });
  });
}

describe("comparing links across headers", () => {
  checkSame(true, "#PREFIX: u:a/\n#TARGET: u:b/{ID}.html\nx", "u:a/x||u:b/x.html");
  checkSame(true, "#PREFIX: u:a\nbc||u:t", "#PREFIX: u:ab\nc||u:t");
  checkSame(true, "#PREFIX: u:{ID}/{ID}\nx||u:t", "u:x/x||u:t");
  checkSame(true, "#MESSAGE: m\nu:a||u:t", "u:a|m|u:t");
  checkSame(true, "#RELATION: u:{ID}\nu:a|r|u:t", "#RELATION: u:r\nu:a||u:t");
  checkSame(true, "#PREFIX: http://d-nb.info/gnd/\n1||u:t", "https://d-nb.info/gnd/1||u:t");
  checkSame(true, "#PREFIX: https://{+ID}\nd-nb.info/gnd/1||u:t", "http://d-nb.info/gnd/1||u:t");
  checkSame(true, "#TARGET: https://viaf.org/viaf/\nu:a||1", "u:a||http://viaf.org/viaf/1");
  checkSame(true, "#PREFIX: u:ü/\nä~||u:t", "u:%c3%bc/%c3%a4%7E||u:t");
  checkSame(false, "http://example.org/1||u:t", "https://example.org/1||u:t");
  checkSame(false, "u:a/b||u:t", "u:a%2Fb||u:t");
  checkSame(false, "#PREFIX: u:a/\nx||u:t", "#PREFIX: u:b/\nx||u:t");
  checkSame(false, "u:a||u:b", "u:b||u:a");
  checkSame(false, "u:a|x|u:t", "u:a|y|u:t");
  checkSame(false, "u:a||u:t", "#RELATION: u:r\nu:a||u:t");
  checkSame(false, "u:a|x||http://t", "u:a||x|http://t");

  it("counts the distinct links and sources that came and went", async () => {
    assert.deepEqual(await compare(lines("a", "b|1", "b|2", "c", "c"), lines("d", "b|3", "a")), {
      links: { old: 4, new: 3, added: 2, removed: 3 },
      sources: { old: 3, new: 3, added: 1, removed: 1 },
    });
  });

  it("counts on while its tables grow", async () => {
    const from = (start) => times(100_000, (index) => start + index).join("\n");
    const counts = { old: 100_000, new: 100_000, added: 700, removed: 700 };
    assert.deepEqual(await compare(from(0), from(700)), { links: counts, sources: counts });
  });

  it("refuses what is no dump", () =>
    assert.rejects(compare("a", "<!DOCTYPE html><html>"), { code: "not-beacon" }));
});
