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
    assert.deepEqual(await codesOf(inXml('<Link source="a"/>')), ["xml-attribute"]);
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
