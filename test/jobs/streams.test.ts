import fc from "fast-check";
import assert from "node:assert/strict";
import { inMemory } from "../../server/src/basics/spool";
import { finish } from "../../server/src/basics/work";
import { withSpools } from "../../server/src/cli/spool";
import { sortLinks } from "../../server/src/features/sort";
import { Document } from "../../server/src/format/editing/document";
import { Draft } from "../../server/src/format/editing/draft";
import { SpooledDraft } from "../../server/src/format/editing/spooled-draft";
import { layoutEdits, streamedLayoutEdits } from "../../server/src/jobs/format";
import { mend } from "../../server/src/jobs/mend";
import { RULES } from "../../server/src/rules/table";
import { holds, messyDump, messyText } from "../support/arbitraries";
import { times } from "../support/dumps";

describe("a rewrite that streams", function () {
  this.timeout(0);
  const pageLines = fc.integer({ min: 1, max: 3 });
  const paged = (text, size) => {
    const lines = new Draft([text]).original;
    const pages = times(Math.ceil(lines.length / size), (page) =>
      lines.slice(page * size, (page + 1) * size).join(""),
    );
    return new SpooledDraft(pages, inMemory);
  };
  const textOf = ({ chunks }) => [...chunks].join("");
  const codes = fc.constantFrom(
    [],
    RULES.map(({ code }) => code),
  );

  it("mends as in memory, wherever its pages end", () =>
    holds(400, messyDump, pageLines, codes, (text, size, codes) => {
      const [streamed, whole] = [paged(text, size), new Draft([text])].map((draft) => [
        finish(mend(draft, { safe: true, codes })),
        textOf(draft),
      ]);
      assert.deepEqual(streamed, whole);
    }));

  it("formats as in memory, wherever its pages end", () =>
    holds(600, messyText, pageLines, (text, size) => {
      const [document, draft] = [new Document(text), paged(text, size)];
      fc.pre(!document.joint && !document.isXml);
      draft.apply(streamedLayoutEdits(draft.chunks));
      assert.equal(textOf(draft), textOf(new Draft([text]).apply(finish(layoutEdits(document)))));
    }));

  it("sorts links across many blocks", () => {
    const dump = (step) => times(5000, (index) => `u:${(index * step) % 5000}`).join("\r\n");
    const edits = finish(sortLinks(new Document(dump(7919))));
    assert.equal(textOf(new Draft([dump(7919)]).apply(edits)), dump(1));
  });

  it("gets its pages back from a temporary file", () =>
    withSpools(async (newSpool) => {
      const pages = times(300, (index) => `\uFEFF${index}ü😀\r\n`.repeat(1000));
      const spool = newSpool();
      for (const page of pages) spool.push(page);
      assert.deepEqual([[...spool], [...spool]], [pages, pages]);
    }));
});
