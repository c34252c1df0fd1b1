import { parse } from "csv-parse/sync";
import fc from "fast-check";
import assert from "node:assert/strict";
import { RowSplitter } from "../../server/src/convert/sources/rows";
import { holds } from "../support/arbitraries";
import { linksOf, shortLinksOf } from "../support/dumps";

describe("the cells of CSV and TSV", () => {
  function checkRows(table, expected) {
    it(`reads ${JSON.stringify(table)}`, async () => {
      assert.deepEqual(await shortLinksOf(table, { from: "csv" }), expected);
    });
  }
  checkRows('u:1, "http://b/2" ,x', ["u:1|x|http://b/2"]);
  checkRows('u:1\t "http://b/2" \tx', ["u:1|x|http://b/2"]);
  checkRows('u:1,u:t,"Faust" by Goethe\nu:2,u:t,der "Tell"', [
    'u:1|"Faust" by Goethe|u:t',
    'u:2|der "Tell"|u:t',
  ]);
  checkRows('u:1,"Goethe\nWeimar, 1832"', ["u:1|Goethe Weimar, 1832|u:1"]);
  checkRows("source,annotation\u00A0\nu:1,\u00A0a\u00A0\n\u00A0,", ["u:1|\u00A0a\u00A0|u:1"]);

  for (const delimiter of ["\t", ",", ";"]) {
    for (const last of ['der "Tell"', 'Tell"', '"Tell"', "Tell"]) {
      it(`refuses a stray quote above ${JSON.stringify(delimiter + last)} with its line`, async () => {
        const table = `a|"Faust\nb|Schiller\nc|${last}\n`.replaceAll("|", delimiter);
        await assert.rejects(linksOf(table, { from: "csv" }), { line: 0, message: /never closed/ });
      });
    }
  }

  for (const rows of [
    '1;"Faust\n2\n3;5"\n4;y',
    '1;"Faust\n\n3;5"',
    '1;"Faust\n2;x\n3"',
    '1;a;"Faust\n2;5"',
    'a;"Faust\nb\nc;x\nd;5"',
  ]) {
    it(`refuses two stray quotes around a short row in ${JSON.stringify(rows)}`, async () => {
      const read = linksOf(`source;annotation\n${rows}\n`, { from: "csv" });
      await assert.rejects(read, { line: 1, message: /never closed/ });
    });
  }
  checkRows('u:1,"1749\n1832"', ["u:1|1749 1832|u:1"]);

  it("fails if strict where the guessed encoding is not plausible", async () => {
    const cyrillic = Buffer.from("u:1,\xD0\xE0\xE4\xE8 \xCD\xE0\xF1\xE0\xE3\xE8,u:t", "latin1");
    const options = { from: "csv", strict: true };
    await assert.rejects(linksOf(cyrillic, options), /strict/);
    const [link] = await linksOf(cyrillic, { ...options, encoding: "windows-1251" });
    assert.equal(link.annotation, "Ради Насаги");
  });

  it("agrees with csv-parse on well-formed rows", () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab", ') });
    const cell = fc.oneof(
      text.map((text) => `"x${text.replaceAll('"', '""')}x"`),
      fc.constantFrom("a", "a b", '"a\nb\nc"'),
    );
    const table = fc.array(fc.array(cell, { minLength: 1 }).map((cells) => cells.join(",")));
    return holds(300, table, async (rows) => {
      const csv = rows.join("\n");
      assert.deepEqual(
        new RowSplitter(",").push(csv.split("\n")).map((row) => row.cells),
        parse(csv, { relax_column_count: true }),
      );
    });
  });
});
