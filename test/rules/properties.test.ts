import fc from "fast-check";
import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { diagnostics } from "../../server/src/features/diagnostics";
import { placeOf } from "../../server/src/jobs/findings";
import { StreamCheck } from "../../server/src/checker/stream-check";
import { decode } from "../../server/src/bytes/decode";
import { readDump } from "../../server/src/format/dump";
import { Document } from "../../server/src/format/editing/document";
import { Scan } from "../../server/src/format/editing/scan";
import { finish } from "../../server/src/basics/work";
import { DocumentCheck } from "../../server/src/checker/document-check";
import { editsOf } from "../../server/src/jobs/mend";
import {
  anyBytes,
  holds,
  messyDump,
  messyText,
  neighbourLine,
  typing,
} from "../support/arbitraries";
import {
  applyEdits,
  codesOf,
  collect,
  findingsOf,
  linksOf,
  mended,
  placesOf,
  times,
} from "../support/dumps";
import { edited } from "../support/editor";
import { checkedAlike, sorted } from "./checked";

const linksOrRefusal = (text) => linksOf(text, { from: "beacon" }).catch((refusal) => refusal.code);

// A stream gives the byte order mark no column, so its edits are for the text without one.
const unmarkedDump = messyDump.map((text) => text.replace(/^\uFEFF+/, ""));

describe("properties of the rules", function () {
  this.timeout(0);

  it("any bytes parse, with ranges inside the text", () =>
    holds(1000, anyBytes, async (bytes) => {
      const lines = (await collect(decode([bytes])))
        .map(({ text }) => text)
        .join("")
        .split(/\r\n|\r|\n/);
      for (const finding of await findingsOf(bytes)) {
        const { start, end } = finding.at.range;
        for (const { line, character } of [start, end])
          assert.ok(character >= 0 && character <= lines[line].length, finding.rule.code);
        assert.ok(start.line < end.line || start.character <= end.character);
        finding.fixes?.();
      }
    }));

  it("a fix removes its finding", () =>
    holds(400, unmarkedDump, async (text) => {
      const findings = await findingsOf(text);
      for (const finding of findings) {
        const isSame = (other) =>
          other.rule === finding.rule &&
          other.cause === finding.cause &&
          other.at.written.text === finding.at.written.text &&
          other.at.text === finding.at.text;
        for (const fix of finding.fixes?.() ?? []) {
          const edits = finish(editsOf(fix, new Document(text))).flat();
          const result = applyEdits(text, edits);
          assert.equal(result.replace(/\r\n?/g, "\n"), edited(text.replace(/\r\n?/g, "\n"), edits));
          const left = (await findingsOf(result)).filter(isSame);
          // A line with the same text may come to light, or move up into the place.
          const isGone =
            left.length < findings.filter(isSame).length ||
            left.every(({ at }) => at.written.line !== finding.at.written.line);
          assert.ok(isGone, `${finding.rule.code}: ${fix.title}`);
        }
      }
    }));

  it("each safe fix keeps the links", () =>
    holds(400, unmarkedDump, async (text) => {
      const links = await linksOrRefusal(text);
      for (const finding of await findingsOf(text)) {
        for (const fix of (finding.fixes?.() ?? []).filter(({ kind }) => kind === "safe")) {
          assert.deepEqual(await linksOrRefusal(applyEdits(text, fix.edits)), links, fix.title);
        }
      }
    }));

  it("all safe fixes together keep the links, and leave nothing for a second run", () =>
    holds(500, messyDump, async (text) => {
      const result = mended(text);
      assert.deepEqual(await linksOrRefusal(result), await linksOrRefusal(text));
      assert.equal(mended(result), result);
    }));

  // The filler makes a text of several blocks, which reaches past the sample.
  const filler = times(1300, (index) => `http://example.org/${index % 1290}\n`).join("");
  const longText = fc
    .tuple(messyText, messyText)
    .map(([start, end]) => `${start}\n${filler}${end}`);
  const edit = fc.tuple(
    fc.oneof(fc.nat(200), fc.nat(40_000)),
    fc.oneof(fc.nat(3), fc.nat(9000)),
    typing,
  );

  it("after any edits, the findings equal those of a fresh read", () =>
    holds(
      100,
      fc.oneof(messyDump, longText),
      fc.array(edit, { maxLength: 6 }),
      async (start, edits) => {
        let text = start;
        const document = new Document(text);
        const analysis = new DocumentCheck(document);
        const review = () => finish(analysis.run({}, 51));
        review();
        for (const [place, length, typed] of edits) {
          const reference = TextDocument.create("", "", 0, text);
          const [from, to] = [place % (text.length + 1), (place % (text.length + 1)) + length].map(
            (offset) => reference.positionAt(offset),
          );
          text = edited(text, [{ range: { start: from, end: to }, newText: typed }]);
          document.edit({ start: from, end: to }, typed);
          // Every other check is dropped half way, as at the next keystroke.
          if (length % 2) analysis.run({}, 51).next();
          else review();
        }
        assert.equal(document.text.chunks.join(""), text);
        const fresh = finish(new DocumentCheck(new Document(text)).run({}, 51));
        assert.deepEqual(diagnostics(review().tally, ""), diagnostics(fresh.tally, ""));
        // A stream stops at broken XML, and has no column for a byte order mark.
        if (text.startsWith("\uFEFF") || (await codesOf(text)).includes("xml-syntax")) return;
        assert.deepEqual(
          sorted(review().findingsOn(0, Infinity).map(placeOf)),
          sorted(await placesOf(text)),
        );
      },
    ));

  const element = (index) =>
    [
      `<link source="u:${index % 1490}"/>`,
      `<link\r\n id="u:${index}"\n/><!-- c -->`,
      `<x:link>u:${index} </x:link>`,
    ][index % 3];
  const longXml = `<beacon xmlns="http://purl.org/net/beacon" xmlns:x="http://purl.org/net/beacon">\n${times(2500, element).join("\n")}\n</beacon>\n`;
  const markup = fc.constantFrom(
    "",
    "\n",
    "a",
    "<",
    '"',
    "&",
    "<!--",
    "-->",
    "<a>",
    "</a>",
    "</beacon>",
    '<link id="u:3"/>\n',
  );

  it("after any edits in long XML, entries and findings equal those of a fresh read", () =>
    holds(
      8,
      fc.array(fc.tuple(fc.nat(4200), fc.nat(20), fc.nat(1), markup), {
        minLength: 3,
        maxLength: 5,
      }),
      (edits) => {
        const document = new Document(longXml);
        const check = new DocumentCheck(document);
        const found = (check) => finish(check.run({}, 51)).findingsOn(0, Infinity).map(placeOf);
        found(check);
        for (const [line, character, lines, typed] of edits) {
          document.edit(
            { start: { line, character }, end: { line: line + lines, character } },
            typed,
          );
          const { chunks } = document.text;
          assert.deepEqual(
            sorted(found(check)),
            sorted(found(new DocumentCheck(new Document(chunks.join(""))))),
          );
          assert.equal(
            JSON.stringify([...document.batches()].flat()),
            JSON.stringify([...new Scan(chunks).batches()].flat()),
          );
        }
      },
    ));

  it("an edit in long XML checks only a few blocks again", () => {
    const document = new Document(
      longXml.replace("</beacon>", times(20_000, element).join("\n") + "$&"),
    );
    const check = new DocumentCheck(document);
    assert.ok([...check.run({}, 51)].length > 50);
    const start = { line: 9000, character: 0 };
    document.edit({ start, end: start }, "\n");
    assert.ok([...check.run({}, 51)].length <= 5);
  });

  const HEADERS = ["#COUNT: 9", "#COUNT: 200", "#TARGET: http://example.com/"].map(
    (field) => `#FORMAT: BEACON\n#PREFIX: http://example.org/\n${field}\n\n`,
  );
  const header = fc.constantFrom(...HEADERS);
  const neighbours = fc.array(neighbourLine, { maxLength: 12 });

  it("a stream finds the same, wherever its batches end", () =>
    holds(500, header, neighbours, fc.integer({ min: 1, max: 7 }), async (head, body, size) => {
      const text = head + body.join("\n");
      const document = new Document(text);
      const entries = [...document.batches()].flat();
      const batches = times(entries.length, (index) =>
        entries.slice(index * size, (index + 1) * size),
      );
      const findings = await collect(new StreamCheck(document.opening).findings(batches));
      assert.deepEqual(sorted(findings.flat().map(placeOf)), sorted(await checkedAlike(text)));
    }));

  // Blanks at its end make a line a block of its own, or one of a few in a block.
  const padding = fc.constantFrom(0, 3000, 9000).map((length) => " ".repeat(length));
  const paddedLine = fc.tuple(neighbourLine, padding).map((parts) => parts.join(""));
  const lineEdit = fc.tuple(fc.nat(12), fc.nat(1), fc.option(paddedLine));
  // These links fill the sample, so that an edit below them leaves the other blocks' summaries in use.
  const sample = times(1000, (index) => `b${index}|n|http://example.com/\n`).join("");

  it("typing a link among the first checks only the blocks around it again", () => {
    const links = times(20_000, (index) => `${100_000 + index}|n\n`).join("");
    const document = new Document(HEADERS[2] + links);
    const check = new DocumentCheck(document);
    const blocksChecked = () => [...check.run({}, 51)].length;
    assert.ok(blocksChecked() > 20);
    [..."\n1234567"].forEach((typed, index) => {
      const start = { line: 500, character: Math.max(0, index - 1) };
      document.edit({ start, end: start }, typed);
      assert.ok(blocksChecked() <= 3);
    });
  });

  it("an edit shows in the findings of the blocks beside it", () =>
    holds(
      40,
      header,
      fc.array(paddedLine, { minLength: 4, maxLength: 12, size: "max" }),
      fc.array(lineEdit, { minLength: 4, maxLength: 6 }),
      async (head, body, edits) => {
        const document = new Document(`${head}${sample}${body.join("\n")}\n`);
        const check = new DocumentCheck(document);
        finish(check.run({}, 51));
        for (const [place, length, typed] of edits) {
          const [start, end] = [place, place + length].map((line) => ({
            line: 1004 + line,
            character: 0,
          }));
          document.edit({ start, end }, typed === null ? "" : `${typed}\n`);
          const open = finish(check.run({}, 51));
          const dump = await readDump(document.text.chunks);
          const stream = new StreamCheck(dump);
          const findings = (await collect(stream.findings(dump.batches))).flat();
          assert.deepEqual(
            sorted(open.findingsOn(0, Infinity).map(placeOf)),
            sorted(findings.map(placeOf)),
          );
          assert.equal(
            open.tally.rules.reduce((sum, { count }) => sum + count, 0),
            findings.length,
          );
          assert.equal(open.links, stream.links);
        }
      },
    ));
});
