import fc from "fast-check";
import assert from "node:assert/strict";
import { Refusal } from "../../server/src/basics/refusal";
import { finish } from "../../server/src/basics/work";
import { inputOf } from "../../server/src/bytes/input";
import { REWRITES } from "../../server/src/features/rewrites";
import { Document } from "../../server/src/format/editing/document";
import { format, streamedLayoutEdits } from "../../server/src/jobs/format";
import { passGate, SAFE } from "../../server/src/jobs/gate";
import { mend } from "../../server/src/jobs/mend";
import { Revision } from "../../server/src/jobs/revision";
import { holds, messyDump, messyText, messyXml } from "../support/arbitraries";
import { applyEdits, codesOf, inXml, linksOf, withFields, withLinks } from "../support/dumps";

describe("the gate against loss", () => {
  const link = (rest) => inXml(`<link source="a"${rest}`);
  const losses = {
    "a lost link": [withLinks("a", "b"), withLinks("a"), 5, /link would/],
    "a changed annotation": [withLinks("a|ü"), withLinks("a|\uFFFD"), 4, /link would/],
    "another scheme": [
      withFields("", "http://d-nb.info/gnd/1"),
      withFields("", "https://d-nb.info/gnd/1"),
      2,
      /link would/,
    ],
    "a lost link among duplicates": [
      withLinks("a", "b", "a", "c"),
      withLinks("c", "a", "a"),
      5,
      /link would/,
    ],
    "a new link": [withLinks("a"), withLinks("a", "b"), undefined, /does not have/],
    "a changed field": [withFields("#NAME: a"), withFields("#NAME: b"), 1, /meta field/],
    "one of two equal comments": [withLinks("# c", "# c"), withLinks("# c"), 4, /comment/],
    "a fourth token": [withLinks("a|b|c", "a|b|c|d"), withLinks("a|b|c"), 5, /comment/],
    "a line without a source": [withLinks("a", "|b"), withLinks("a"), 5, /comment/],
    "a link of a second dump": [
      withLinks("a", "#TARGET: x:", "a"),
      withLinks("a", "#TARGET: x:"),
      6,
      /link would/,
    ],
    "an XML comment": [link("><!-- c --></link>"), link("/>"), 1, /comment/],
    "an element": [link("><note/></link>"), link("/>"), 1, /comment/],
    "an element's text": [link("><note>b</note></link>"), link("><note/></link>"), 1, /comment/],
    "an attribute": [link(' xml:lang="de"/>'), link("/>"), 1, /comment/],
    "XML's form": [link("/>"), link(">"), undefined, /could not be read/],
  };
  for (const [name, [before, after, line, message]] of Object.entries(losses)) {
    it(`stops ${name}`, () =>
      assert.throws(() => finish(passGate({ chunks: [before] }, [after], SAFE)), {
        line,
        message,
      }));
  }

  it("lets no rewrite of a misread document pass", () => {
    const document = new Document("#UPDATE: Daily \n\nu:b|M\uFFFDller\nu:a\nu:b|M\uFFFDller\n");
    document.misreading = "Read it again.";
    for (const name of ["fixAll", "upgrade", "timestamp", "sort"]) {
      const { edits } = REWRITES.find((rewrite) => rewrite.name === name);
      assert.throws(() => finish(edits(document, {})), /Nothing was changed\. Read it again/);
    }
    assert.throws(() => finish(format(document)), /Read it again/);
  });
});

describe("properties of rewrites", function () {
  this.timeout(0);
  const sortedLinks = async (content, options) =>
    (await linksOf(content, { from: "beacon", ...options }))
      .map((link) => JSON.stringify(link))
      .sort();
  const extrasIn = (text) =>
    (text.match(/<!--.*?-->|<other|<note>\w*|xml:lang|traget|tagret|# comment/g) ?? []).sort();

  const WORDS = ["Müller", "Möller", "M&#252;ller", "Wałęsa", "Пушкин"];
  const withWords = fc
    .tuple(fc.oneof(messyText, messyXml), fc.subarray(WORDS))
    .map(([text, words]) =>
      text.startsWith("<beacon")
        ? text.replace(
            "</beacon>",
            `${words.map((word) => `<link id="u:a" label="${word}"><!-- d --><note>n</note></link>`).join("")}$&`,
          )
        : `${text}\n${words.map((word) => `u:a|${word}\n`).join("")}`,
    );

  /** Characters that the encoding lacks are left out, so that the text is just what the bytes say. */
  const eightBit = (label) => {
    const table = new TextDecoder(label).decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
    );
    return (text) => {
      const kept = [...text].filter(
        (each) => table.includes(each) && !/[\x80-\x9F\uFFFD]/.test(each),
      );
      return [kept.join(""), Buffer.from(kept.map((each) => table.indexOf(each)))];
    };
  };
  const ENCODINGS = {
    "utf-8": (text) => [text, Buffer.from(text)],
    "utf-8 with a mark": (text) => [text, Buffer.from(`\uFEFF${text}`)],
    "utf-16le": (text) => [text, Buffer.from(`\uFEFF${text}`, "utf16le")],
    "utf-16be": (text) => [text, Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    latin1: eightBit("latin1"),
    "iso-8859-2": eightBit("iso-8859-2"),
    "windows-1251": eightBit("windows-1251"),
  };

  it("a file that is saved holds what its author wrote, whatever its encoding, declaration and flags", async () => {
    let saved = 0;
    await holds(
      1500,
      withWords,
      fc.constantFrom(...Object.keys(ENCODINGS)),
      fc.constantFrom(
        undefined,
        "UTF-8",
        "US-ASCII",
        "ISO-8859-1",
        "UTF-16",
        "IBM850",
        "ISO-8859-16",
        "right",
      ),
      fc.constantFrom(undefined, undefined, "utf-8", "utf-16", "right"),
      fc.boolean(),
      async (dump, encoding, declared, flag, formats) => {
        const named = (name) => (name === "right" ? encoding.split(" ")[0] : name);
        // Nothing tells a wrong 8-bit declaration from a right one.
        fc.pre(declared !== "ISO-8859-1" || !/^(?:iso|windows)/.test(encoding));
        const declaration =
          declared && dump.startsWith("<beacon")
            ? `<?xml version="1.0" encoding="${named(declared)}"?>\n`
            : "";
        const [text, bytes] = ENCODINGS[encoding](declaration + dump);
        // Garbled text is valid UTF-8 once it is saved as Latin-1.
        fc.pre(encoding !== "latin1" || !text.includes("Ã¼"));
        let result;
        try {
          const revision = await Revision.open(inputOf(bytes), { encoding: named(flag) });
          const { draft } = revision;
          if (formats) draft.apply(streamedLayoutEdits(draft.chunks));
          else finish(mend(draft, { safe: true }));
          result = Buffer.concat([...(await revision.result(SAFE))]);
        } catch (error) {
          if (error instanceof Refusal) return;
          throw error;
        }
        saved++;
        assert.deepEqual(await sortedLinks(result), await sortedLinks(text));
        assert.deepEqual(extrasIn(result.toString()), extrasIn(text));
      },
    );
    assert.ok(saved > 500, `Only ${saved} were saved.`);
  });

  it("the gate has no need to stop the safe fixes or formatting", () =>
    holds(1000, messyDump, async (text) => {
      // It does stop a duplicate from being removed across a conflict marker or a late meta line.
      fc.pre(!/field-after-links|dump-joined|merge-conflict/.test((await codesOf(text)).join()));
      const fixAll = (document) => REWRITES[0].edits(document, {});
      for (const rewrite of [fixAll, format]) {
        const result = applyEdits(text, finish(rewrite(new Document(text))));
        assert.deepEqual(extrasIn(result), extrasIn(text));
      }
    }));
});
