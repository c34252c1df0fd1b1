/** The features that help to read a dump, and change nothing. */
import assert from "node:assert/strict";
import { diagnostics, KEPT_OF_EACH_RULE } from "../../server/src/features/diagnostics";
import { documentLinks } from "../../server/src/features/document-links";
import { inlayHints } from "../../server/src/features/inlay-hints";
import { documentSymbols, foldingRanges } from "../../server/src/features/outline";
import { preview } from "../../server/src/features/preview";
import { highlights, references } from "../../server/src/features/references";
import { LEGEND, semanticTokens } from "../../server/src/features/semantic-tokens";
import { Document } from "../../server/src/format/editing/document";
import { finish } from "../../server/src/basics/work";
import { DocumentCheck } from "../../server/src/checker/document-check";
import { GND_HEADER, gndNumber, inXml, times, withFields, withLinks } from "../support/dumps";
import { atCursor, rangeOf, textIn } from "../support/editor";

describe("diagnostics", () => {
  const publishedFor = (text) =>
    diagnostics(
      finish(new DocumentCheck(new Document(text)).run({}, KEPT_OF_EACH_RULE)).tally,
      "file:///a",
    );

  it("marks 50 of a rule, and counts the rest", () => {
    const published = publishedFor(withLinks(...times(1001, () => "a")));
    assert.equal(published.length, 51);
    assert.match(published[50].message, /^950 more/);
    assert.deepEqual(
      [published[0].tags, published[0].relatedInformation[0].location.range.start.line],
      [[1], 4],
    );
  });

  it("stays below 500, with errors first and no rule left out", () => {
    const faults = [
      "|x",
      "#x",
      "a\tb",
      "N|||t",
      "N|n|t|x",
      "N|http://x",
      "N|\x01",
      "N|Ã¼",
      "N\xA0",
      "http://x||t",
      "NULL",
      "# c",
      "#NAME: late",
    ];
    const links = times(60, (index) =>
      faults.map((fault) => fault.replace(/^N\b/, gndNumber(index))),
    ).flat();
    const published = publishedFor(withFields(...GND_HEADER, ...links));
    assert.equal(published.length < 500 && published[0].code, "field-after-links");
    assert.equal(new Set(published.map(({ code }) => code)).size, faults.length + 1);
  });

  it("reports an over-long line, and goes on", () => {
    assert.deepEqual(
      publishedFor(withLinks("a", "b".repeat(2 ** 20), "a")).map(({ code }) => code),
      ["limit-exceeded", "link-duplicate"],
    );
  });
});

describe("inlay hints", () => {
  const labels = (text, choice, range = rangeOf(0, 0, 99, 0)) =>
    inlayHints(new Document(text), range, choice).map(({ label }) => label);

  it("shows the chosen identifiers", () => {
    const shown = ["target", "source", "both", "none"].map((choice) =>
      labels(withLinks("ü||t"), choice),
    );
    assert.deepEqual(shown, [
      ["→ example.com/t"],
      ["example.org/ü"],
      ["example.org/ü → example.com/t"],
      [],
    ]);
  });

  it("keeps the host and the end of a long address", () => {
    assert.deepEqual(labels(withLinks(`${"x".repeat(60)}end`), "target"), [
      `→ example.com/…${"x".repeat(24)}end`,
    ]);
  });

  it("keeps to its range, and repeats nothing that is written in full", () => {
    assert.deepEqual(labels(withLinks("a", "b", "c"), "target", rangeOf(5, 0)), [
      "→ example.com/b",
    ]);
    assert.deepEqual(labels(withFields("", "u:a|http://x/"), "both"), []);
  });

  it("follows a link in XML", () => {
    assert.deepEqual(
      inlayHints(new Document(inXml('<link source="a"/>')), rangeOf(1, 0), "target")[0].position,
      { line: 1, character: 20 },
    );
  });
});

describe("document links", () => {
  it("open web and mail addresses only", () => {
    const text = withFields(
      "#PREFIX: http://x/",
      "#DESCRIPTION: See http://x/d.",
      "#CONTACT: Al <al@example.org>",
      "",
      "a||javascript:b",
      "c||ftp://y/",
    );
    const links = documentLinks(new Document(text), 0).map(
      ({ range, target }) => `${textIn(text, range)} ${target}`,
    );
    assert.deepEqual(links, [
      "http://x/d http://x/d",
      "al@example.org mailto:al@example.org",
      "a http://x/a",
      "c http://x/c",
      "ftp://y/ ftp://y/",
    ]);
  });

  it("underline no token in XML", () =>
    assert.deepEqual(documentLinks(new Document(inXml('<link source="a"/>')), 0), []));
});

describe("semantic tokens", () => {
  function typesOf(text, from = 0, to = Infinity) {
    const { data } = semanticTokens(new Document(text), from, to);
    return times(
      data.length / 5,
      (index) => LEGEND.tokenTypes[data[5 * index + 3]] + (data[5 * index + 4] ? "*" : ""),
    ).join(" ");
  }

  it("tell a target from an annotation", () => {
    assert.deepEqual(
      [typesOf("u:a|http://x"), typesOf(withLinks("a|http://x"))],
      ["variable type", "variable string"],
    );
  });

  it("show the 2012 form and ignored text, by range", () => {
    const text = withLinks("a", "a|l|d|http://t", "a|n|t|rest", "#NAME: late", "b");
    assert.equal(
      typesOf(text, 5, 7),
      "variable* string* string* type* variable string type comment comment",
    );
  });
});

describe("outline and folding", () => {
  const document = new Document(withLinks(...times(3000, String), ""));

  it("list the fields, and the links as one", () => {
    const symbols = documentSymbols(document, 3000);
    assert.deepEqual(
      symbols.map(({ name }) => name),
      ["FORMAT", "PREFIX", "TARGET", "3,000 links"],
    );
    assert.deepEqual(symbols.at(-1).range, rangeOf(4, 0, 4, 1));
    assert.deepEqual(foldingRanges(document), [
      { startLine: 0, endLine: 2 },
      { startLine: 4, endLine: 3003 },
    ]);
  });
});

describe("references and highlights", () => {
  for (const [marked, expected] of [
    ["$0a||t\nb||a\na|n\nt", [4, 6]],
    ["a||$0t\nb||t\na\nt", [4, 5, 7]],
    ["a|$0n\nb|n", []],
  ]) {
    it(`find the lines of ${JSON.stringify(marked)}`, () => {
      const { document, position } = atCursor(withLinks(marked));
      assert.deepEqual(
        finish(references(document, position)).map(({ start }) => start.line),
        expected,
      );
      assert.deepEqual(
        highlights(document, position).map(({ start }) => start.line),
        expected,
      );
    });
  }
});

describe("preview", () => {
  for (const text of [
    withLinks("a", "a", "b"),
    inXml('<link source="a"/><link source="a"/><link source="b"/>'),
  ]) {
    it(`gives each row its target and its own problems in ${text.startsWith("<") ? "XML" : "text"}`, () => {
      const document = new Document(text);
      const { rows } = preview(document, 0, finish(new DocumentCheck(document).run({}, 1)));
      assert.deepEqual(
        rows.map(({ target, problems }) => [target, ...problems.map(({ severity }) => severity)]),
        [["http://example.com/a"], ["http://example.com/a", "warning"], ["http://example.com/b"]],
      );
    });
  }

  it("gives a window of rows, and the way to the next", () => {
    const document = new Document(withLinks(...times(1000, (index) => `${index}|<img src=x>`)));
    const first = preview(document, 0);
    const second = preview(document, first.later);
    assert.deepEqual(
      [first.earlier, first.rows.length, second.rows[0].line, preview(document, 1003).later],
      [undefined, 200, 204, undefined],
    );
    assert.deepEqual(preview(document, second.earlier).rows, first.rows);
    assert.match(first.rows[0].html, />&lt;img src=x&gt;</);
  });
});
