import assert from "node:assert/strict";
import { Header } from "../../server/src/format/header";
import { Link } from "../../server/src/format/link";
import { LinkSet } from "../../server/src/format/link-set";
import { linksOf, lines, times } from "../support/dumps";

describe("finding duplicates", () => {
  it("numbers links in order, while its table grows", () => {
    const header = new Header([]);
    const links = times(
      200_000,
      (index) =>
        new Link({ source: `${index}`, annotation: "", target: "", description: "" }, header),
    );
    const set = new LinkSet();
    for (let from = 0; from < links.length; from += 500)
      assert.ok(set.addAll(links.slice(from, from + 500)).every(Boolean));
    assert.ok(set.numbersOf(links).every((number, index) => number === index));
  });

  it("merges equal links, however they are written", async () => {
    assert.equal(
      (await linksOf(lines("#MESSAGE: m", "", "u:a b", "u:a%20b|m", " u:a  b ||u:a b"))).length,
      1,
    );
  });

  it("keeps links apart that differ only in where a token ends", async () => {
    const text = lines(
      "ab|c|d",
      "a|bc|d",
      "a|b|cd",
      "a|d|",
      "a||d",
      "a|||d2",
      "a||d|http:",
      "a|d||http:",
      "a|b",
      "a|b|b",
    );
    assert.equal((await linksOf(text)).length, 10);
  });
});
