import assert from "node:assert/strict";
import { Document } from "../../server/src/format/editing/document";
import { givesLink, tokenPieces } from "../../server/src/format/entries";
import { codesOf, inXml, placesOf, shortLinksOf } from "../support/dumps";
import { textIn } from "../support/editor";

describe("BEACON XML", () => {
  it("is read under any prefix, and in no namespace", async () => {
    const xml =
      '<b:beacon xmlns:b="urn:x" prefix="http://example.org/"><b:link source="a" target="urn:t"/></b:beacon>';
    assert.deepEqual(await shortLinksOf(xml), ["a||urn:t"]);
    assert.deepEqual(await shortLinksOf("<beacon><link><![CDATA[urn:a]]></link></beacon>"), [
      "urn:a||urn:a",
    ]);
  });

  it("places each value", () => {
    const text = `<beacon\r\n name='😀 &amp; >'>\r<link\n target="t" label="😀">\ns</link></beacon>`;
    const [field, link] = new Document(text).entries();
    const pieces = [field.valuePiece, ...tokenPieces(link).map(({ piece }) => piece)];
    assert.deepEqual(
      pieces.map((piece) => textIn(text, piece.range)),
      ["😀 &amp; >", "\ns", "😀", "t"],
    );
  });

  it("defines no entity", async () => {
    const xml = `<!DOCTYPE beacon [<!ENTITY x SYSTEM "secret.txt">]>\n${inXml('<link source="&x;"/>')}`;
    assert.deepEqual(
      (await placesOf(xml)).map(({ code, line }) => [code, line]),
      [["xml-syntax", 3]],
    );
  });

  it("reports an element that is nearly a link", async () => {
    assert.deepEqual(await codesOf(inXml('<Link source="a"/><link source="b"/>')), [
      "xml-attribute",
    ]);
  });

  for (const broken of [
    '<link source="b',
    "<link sou",
    '<link source="b">',
    '<link source="b" target/>',
  ]) {
    it(`keeps the other links around ${broken}`, () => {
      const text = inXml(
        ['<link source="a"/>', broken, '<link source="c"/>', '<link source="d"/>'].join("\n"),
      );
      const entries = [...new Document(text).entries()];
      assert.match(
        entries
          .filter(givesLink)
          .map((link) => link.source)
          .join(""),
        /^ac?d$/,
      );
      assert.equal(entries.filter((entry) => entry.reason === "xml-syntax").length, 1);
    });
  }
});

describe("what BEACON XML is not", () => {
  const ATOM = "http://www.w3.org/2005/Atom";
  const declared = (encoding) =>
    `<?xml version="1.0" encoding="${encoding}"?>\n${inXml('<link source="ü"/>')}`;
  const verdicts = {
    "an unbound prefix of an element": [
      inXml('<x:link source="a"/>'),
      "error xml-syntax",
      /no xmlns:x/,
    ],
    "an unbound prefix of an attribute": [
      inXml('<link source="a" x:y="z"/>'),
      "error xml-syntax",
      /no xmlns:x/,
    ],
    "a prefix out of its scope": [
      inXml('<link source="a" xmlns:x="x:"/><link source="b" x:y="z"/>'),
      "error xml-syntax",
      /no xmlns:x/,
    ],
    "a declared entity": [
      `<!DOCTYPE beacon [<!ENTITY u "ü">]>${inXml('<link source="&u;"/>')}`,
      "error xml-syntax",
      /^This entity is declared/,
    ],
    "UTF-8 that claims to be UTF-16": [
      Buffer.from(declared("UTF-16")),
      "error encoding",
      /“UTF-16”, but is UTF-8/,
    ],
    "UTF-8 that claims to be ASCII": [
      Buffer.from(declared("US-ASCII")),
      "error encoding",
      /but is UTF-8/,
    ],
    "Latin-1 that says so": [
      Buffer.from(declared("ISO-8859-1"), "latin1"),
      "info encoding",
      /valid XML/,
    ],
    "another vocabulary's attributes": [
      '<beacon uuid="f7826da6" name="Hall"/>',
      "error not-beacon",
      /another vocabulary/,
    ],
    "another vocabulary's elements": [
      "<beacon><major>1</major></beacon>",
      "error not-beacon",
      /another vocabulary/,
    ],
    "a dump that a browser saved": [
      `<html><head><meta name="color-scheme" content="light dark"></head><body><pre style="a: b">#FORMAT: BEACON\n#PREFIX: x:\n</pre>`,
      "error not-beacon",
      /browser has saved/,
    ],
  };
  for (const [name, [content, verdict, message]] of Object.entries(verdicts)) {
    it(`${name}: ${verdict}`, async () => {
      const findings = await placesOf(content);
      assert.deepEqual(
        findings.map(({ severity, code }) => `${severity} ${code}`),
        [verdict],
      );
      assert.match(findings[0].message, message);
    });
  }

  it("a link of another namespace is none of ours", async () => {
    const foreign = `<atom:link xmlns:atom="${ATOM}" source="x"/><link xmlns="${ATOM}" source="y"/>`;
    assert.deepEqual(await shortLinksOf(inXml(`${foreign}<link source="a"/>`)), ["a||a"]);
  });
});
