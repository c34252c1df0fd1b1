import assert from "node:assert/strict";
import fc from "fast-check";
import { inputOf } from "../../server/src/bytes/input";
import { diff } from "../../server/src/jobs/diff/diff";
import { percentText, reportOf } from "../../server/src/jobs/diff/report";
import { GND, MUST_NOT_FAIL } from "../support/across";
import { collect, convert, lines, linksOf, times, withFields, withLinks } from "../support/dumps";

const differenceOf = (old, current) => diff(inputOf(old), inputOf(current), MUST_NOT_FAIL);
const report = async (old, current) =>
  (await reportOf(await differenceOf(old, current))).replace(/http:\/\/example\.\w+\//g, "");

function checkLinks(name, old, current, ...expected) {
  it(name, async () => {
    const text = await report(withLinks(...old), withLinks(...current));
    assert.deepEqual(text.split("\n").filter(Boolean).slice(0, -2), expected);
  });
}

describe("the difference of two editions", () => {
  for (const to of ["xml", "turtle", "ntriples", "csv", "tsv", "jsonl"]) {
    it(`is none between a dump and its ${to}`, async () => {
      const text = withFields(
        `#PREFIX: ${GND}`,
        "#TARGET: http://x/ü/",
        "",
        "1|n|ä b",
        "2",
        "3||t",
      );
      assert.ok((await differenceOf(text, await convert(text, to))).isSame);
    });
  }

  it("is none in another order, with repeats, or in joined parts", async () => {
    assert.equal(
      await report(withLinks("a", "b", "c"), withLinks("c", "c") + withLinks("b", "a")),
      "The links are the same: 3 links in each.\n",
    );
  });

  checkLinks(
    "has added and removed links",
    ["a", "b"],
    ["b", "c"],
    "1 link added:",
    "+ c → c",
    "1 link removed:",
    "- a → a",
  );
  checkLinks(
    "takes a source's only new link for its changed one",
    ["a|x|1"],
    ["a|y|2"],
    "1 link changed:",
    "- a → 1 “x”",
    "+ a → 2 “y”",
  );
  checkLinks(
    "pairs a source's links by their targets",
    ["a|x|1", "a|x|2"],
    ["a||3", "a|y|2", "a||4"],
    "2 links added:",
    "+ a → 3",
    "+ a → 4",
    "1 link removed:",
    "- a → 1 “x”",
    "1 link changed:",
    "- a → 2 “x”",
    "+ a → 2 “y”",
  );
  checkLinks(
    "shows a description if that is what changed",
    ["a|x|d|http:t"],
    ["a|x||http:t"],
    "1 link changed:",
    "- a → http%3At “x” (description: d)",
    "+ a → http%3At “x” (description: none)",
  );
  checkLinks(
    "shows five of a kind",
    [],
    times(7, String),
    "7 links added:",
    ...times(5, (n) => `+ ${n} → ${n}`),
    "… and 2 more",
  );

  it("says once that TARGET and MESSAGE moved", async () => {
    const edition = (name, ...links) =>
      withFields("#PREFIX: u:", `#TARGET: ${name}:`, `#MESSAGE: ${name}`, "", ...links);
    assert.equal(
      await report(edition("old", "a", "b|x|t", "c"), edition("new", "b|x|t", "a")),
      lines(
        ...["Changed meta fields:", "- #TARGET: old:", "+ #TARGET: new:"],
        ...["- #MESSAGE: old", "+ #MESSAGE: new", ""],
        ...["2 links changed only through TARGET and MESSAGE.", ""],
        ...["1 link removed:", "- u:c → old:c “old”", ""],
        "Links: 3 before, 2 now.",
        "Sources: 3 before, 2 now, 0 new, 1 gone (33.34%).",
      ),
    );
  });

  it("takes no other spelling of a field for a change", async () => {
    const text = await report("#PREFIX: u:\n#LINK: <u:r>\na", "#RELATION: u:r\n#PREFIX: u:{ID}\na");
    assert.equal(text, "The links are the same: 1 link in each.\n");
  });

  it("holds nothing that a terminal would obey", async () => {
    assert.doesNotMatch(await report("#NAME: \u202E\na", "b|\u202E\x1B[2J"), /[\u202E\x1B]/);
  });

  it("rounds a loss up", () =>
    assert.deepEqual([0, 0.0001, 1.1, 100].map(percentText), ["0%", "0.01%", "1.1%", "100%"]));

  it("names both files if neither can be read, and says nothing", async () => {
    const failed = [];
    const difference = await diff(inputOf("<html>", "a"), inputOf("<beacon><link", "b"), {
      onFailure: ({ name }) => failed.push(name),
    });
    assert.deepEqual([difference, failed.sort()], [undefined, ["a", "b"]]);
  });

  it("notices a file that is cut while it is compared", async () => {
    const editions = ["a\nb", "a"];
    const old = { name: "old", isRepeatable: true, open: () => [editions.shift()] };
    const difference = await diff(old, inputOf("a"), MUST_NOT_FAIL);
    await assert.rejects(collect(difference.changes()), /old changed while/);
  });

  it("agrees with sets of the converted links, and puts each in one group", () => {
    const token = fc.constantFrom("a", "b", "c", "");
    const link = fc.tuple(fc.constantFrom("a", "b", "c"), token, token).map((t) => t.join("|"));
    const dump = fc
      .tuple(fc.constantFrom("t:", "t:a", "v:"), fc.array(link, { maxLength: 70, size: "max" }))
      .map(([target, links]) => withFields("#PREFIX: s:", `#TARGET: ${target}`, "", ...links));
    const only = (these, others, change) =>
      these
        .filter((link) => !others.some((other) => JSON.stringify(other) === JSON.stringify(link)))
        .map((link) => ({ ...link, change }));
    return fc.assert(
      fc.asyncProperty(dump, dump, async (old, current) => {
        const [before, after] = [await linksOf(old), await linksOf(current)];
        const [removed, added] = [only(before, after, "removed"), only(after, before, "added")];
        const difference = await differenceOf(old, current);
        assert.deepEqual((await collect(difference.changes())).flat(), [...removed, ...added]);
        const groups = [...(await reportOf(difference)).matchAll(/^(\d+) links? (\w+)/gm)];
        const total = (verb) =>
          groups.reduce((sum, [, n, word]) => sum + ([verb, "changed"].includes(word) ? +n : 0), 0);
        assert.deepEqual([total("removed"), total("added")], [removed.length, added.length]);
      }),
      { seed: 13, numRuns: 100 },
    );
  });
});
