import assert from "node:assert/strict";
import { format } from "../../server/src/jobs/format";
import { Document } from "../../server/src/format/editing/document";
import { finish } from "../../server/src/basics/work";
import { holds, messyText } from "../support/arbitraries";
import { applyEdits, linksOf } from "../support/dumps";
import { edited, rangeOf } from "../support/editor";

const editsFor = (text, range) => finish(format(new Document(text), range));

function checkFormat(text, expected, range) {
  it(`formats ${JSON.stringify(text)}`, () =>
    assert.equal(edited(text, editsFor(text, range)), expected));
}

describe("formatting", () => {
  checkFormat("\n#format:BEACON\n\n #NAME \t a  b \na", "#FORMAT: BEACON\n#NAME: a b\n\na\n");
  checkFormat("#A: 1\n\n\n\n a | b  c | \nb||\n \nc|| t |\n\n\n", "#A: 1\n\na|b c\nb\n\nc||t\n");
  checkFormat("#A: 1\n#note\nu:a|http://x|\n", "#A: 1\n#note\n\nu:a|http://x|\n");
  checkFormat(
    "Title \n#FORMAT: BEACON\n\na\tb\n | x\na | n | t | rest\n#  c\n",
    "Title \n#FORMAT: BEACON\n\na\tb\n | x\na|n|t|rest\n#  c\n",
  );
  checkFormat("#A:1\n\n\n a \n b \n c ", "#A:1\n\n\n a \nb\n c ", rangeOf(4, 0, 5, 0));
  checkFormat("<beacon >\n</beacon>", "<beacon >\n</beacon>");

  it("keeps the links, and is idempotent", () =>
    holds(1000, messyText, async (text) => {
      const formatted = applyEdits(text, editsFor(text));
      const linksIn = (content) =>
        linksOf(content, { from: "beacon", keepDuplicates: true }).catch((refusal) => refusal.code);
      assert.deepEqual(await linksIn(formatted), await linksIn(text));
      assert.deepEqual(editsFor(formatted), []);
    })).timeout(0);
});
