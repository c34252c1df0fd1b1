import assert from "node:assert/strict";
import { hasBeaconHeader, hasBeaconRoot } from "../../server/src/format/detect";
import { Document } from "../../server/src/format/editing/document";
import { tokenPieces } from "../../server/src/format/entries";
import { shortLinksOf, withLinks } from "../support/dumps";
import { textIn } from "../support/editor";

function checkKinds(text, expected) {
  it(`reads ${JSON.stringify(text)} as ${expected}`, () => {
    const kinds = [...new Document(text).entries()].map((entry) => entry.reason ?? entry.kind);
    assert.equal(kinds.join(" "), expected);
  });
}

function checkLink(line, expected, dialect = "auto") {
  it(`reads ${JSON.stringify(line)} in dialect ${dialect}`, async () => {
    assert.deepEqual(await shortLinksOf(withLinks(line), { dialect }), [expected]);
  });
}

describe("lines", () => {
  checkKinds("#A: 1\n#note\n#B 2\n\n#note\n#C 3", "field comment field link link");
  checkKinds("#A: 1\n\n## note\n#name: x\n#NAME x\n#name x", "field comment field field comment");
  checkKinds("\n#note\n#A: 1", "comment field");
  checkKinds("a\n#X-1: late\n#x: y", "link field link");
  checkKinds("<br />\nWarning\n#NAME: n\n#TARGET: t\na", "stray stray field field link");
  checkKinds(`${"a\n".repeat(9)}#FORMAT: BEACON`, `${"stray ".repeat(9)}field`);
  checkKinds(`${"a\n".repeat(10)}#FORMAT: BEACON`, `${"link ".repeat(10)}field`);
  checkKinds(
    "<<<<<<< HEAD\n#A: 1\n=======\n#A: 2\n>>>>>>> x\n========",
    "conflict field conflict field conflict link",
  );
  checkKinds("\uFEFF#A: 1\n\x01#B\x02: 2\n\x1A", "field field blank");
  checkKinds("\n\uFEFF#FORMAT: BEACON", "field");
  checkKinds(`a\n${"\x1A\n".repeat(9)}#FORMAT: BEACON`, `stray ${"blank ".repeat(9)}field`);
  checkKinds("<http://example.org/a>|b", "link");
  checkKinds("PK\x03\x04", "not-beacon");
  checkKinds('<?xml version="1.0"?>\n<TEI/>', "not-beacon");
});

describe("link lines", () => {
  checkLink("a|n|t|rest", "a|n|t");
  checkLink("a|n||t", "a|n|t");
  checkLink("a|n||t", "a|n|a", "current");
  checkLink("a|n|d|t", "a|n|t", "2012");
  checkLink("a|n|t||", "a|n|t", "2012");
  checkLink("a|\xA0n \t o\xA0", "a|\xA0n o\xA0|a");
  checkLink("a|e\x01\u0301\u{1FFFF}", "a|é|a");
  checkLink("!'()*~", "%21%27%28%29%2A~||%21%27%28%29%2A~");

  for (const end of ["\n", "\r\n", "\r"]) {
    it(`places fields and tokens in UTF-16 units, with ${JSON.stringify(end)}`, () => {
      const text = ["\uFEFF #NAME:  😀 x ", "", " 😀a | 😀\x01 |t"].join(end);
      const [field, link] = new Document(text).entries();
      const pieces = [
        field.namePiece,
        field.valuePiece,
        ...tokenPieces(link).map(({ piece }) => piece),
      ];
      assert.deepEqual(
        pieces.map((piece) => textIn(text, piece.range)),
        ["NAME", "😀 x", "😀a", "😀\x01", "t"],
      );
    });
  }
});

describe("detection", () => {
  it("knows a header by its first lines", () => {
    for (const text of [
      "\uFEFF#FORMAT: BEACON",
      "\n#FORMAT GND-BEACON",
      "#TARGET: http://example.org/",
      "Title\n#PREFIX: http://example.org/",
    ]) {
      assert.ok(hasBeaconHeader(text), text);
    }
  });

  it("leaves other text alone", () => {
    for (const text of [
      "",
      "# Notes\n#TODO: x",
      "#FORMAT: GFF3",
      "#TARGET: all",
      "#NAME: x\n#DESCRIPTION: y",
      "<html>\n#FORMAT: BEACON",
    ]) {
      assert.ok(!hasBeaconHeader(text), text);
    }
  });

  it("knows BEACON XML by its root", () => {
    assert.ok(
      hasBeaconRoot(
        '<?xml version="1.0"?>\n<!-- <a> -->\n<!DOCTYPE beacon [<!ELEMENT a ANY>]>\n<b:beacon ',
      ),
    );
    assert.ok(!hasBeaconRoot("<beacons><beacon/></beacons>"));
  });
});
