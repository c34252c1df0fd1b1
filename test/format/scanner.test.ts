import assert from "node:assert/strict";
import fc from "fast-check";
import { normalize } from "../../server/src/format/characters";
import { Scanner } from "../../server/src/format/text/scanner";
import { holds } from "../support/arbitraries";

describe("the scanner", () => {
  const unit = fc.oneof(
    fc.constantFrom(
      "|",
      "|",
      " ",
      "\t",
      "\n",
      "\r",
      "a",
      "12345",
      "/",
      ":",
      "ü",
      "\u0308",
      "\u0085",
      "😀",
    ),
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
    fc.integer({ min: 0, max: 0x3ff }).map((code) => String.fromCharCode(code)),
  );

  it("finds in the bytes what splitting finds in the text", () =>
    holds(2000, fc.string({ unit, size: "medium" }), async (text) => {
      const scanner = new Scanner();
      scanner.load(`${text}\r\n`);
      for (const line of `${text}\r\n`.split(/\r\n|\r|\n/).slice(0, -1)) {
        assert.ok(scanner.advance());
        const [first, second = "", third = "", ...rest] = line.split("|");
        assert.equal(scanner.text, line);
        assert.equal(scanner.bars, line.split("|").length - 1);
        assert.equal(scanner.isNumbered, /^[A-Za-z]{0,2}\d{5}/.test(line));
        assert.deepEqual(
          [0, 1, 2, 3].map((place) => scanner.token(place)),
          [first, second, third, rest.join("|")].map(normalize),
        );
      }
      assert.ok(!scanner.advance());
    }));

  it("takes a line break within a single line for a blank", () => {
    const scanner = Scanner.ofLine("a|b\r\nc|d");
    assert.deepEqual([scanner.token(1), scanner.token(2)], ["b c", "d"]);
  });
});
