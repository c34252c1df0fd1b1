import { utils, write } from "@e965/xlsx";
import { inputOf } from "../../server/src/bytes/input";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { convert as convertStream } from "../../server/src";
import { formatNamed } from "../../server/src/convert/formats";
import { convert, gndNumber, importedLines, linksOf, times } from "../support/dumps";

const [GOETHE, SCHILLER] = ["118540238", "118607626"];
const GND = "https://d-nb.info/gnd/";

function checkSource(text, expected, options = {}) {
  it(`reads ${text.slice(0, 200)}`, async () =>
    assert.deepEqual(await importedLines(text, options), expected));
}

describe("workbooks", () => {
  function workbook(sheets, bookType = "xlsx") {
    const book = utils.book_new();
    for (const [name, rows] of Object.entries(sheets))
      utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    return write(book, { type: "buffer", bookType });
  }
  function edited(bytes, name, edit) {
    const parts = unzipSync(bytes);
    return zipSync({ ...parts, [name]: strToU8(edit(strFromU8(parts[name]))) });
  }

  const SHEETS = { A: [["GND"], [GOETHE]], B: [["GND"], ["118607626"], ["118549553"]] };

  it("prefers a visible sheet to a hidden one", async () => {
    const bytes = edited(workbook(SHEETS), "xl/workbook.xml", (xml) =>
      xml.replace('name="B"', '$& state="hidden"'),
    );
    assert.deepEqual(await importedLines(bytes), [GOETHE]);
  });

  it("updates a dump from the sheet that it was made of", async () => {
    const header = inputOf(`#PREFIX: https://d-nb.info/gnd/\n\n${GOETHE}\n`, "old.txt");
    assert.deepEqual(await importedLines(workbook(SHEETS), { header }), [GOETHE]);
  });

  for (const type of ["xlsx", "ods", "xls"]) {
    it(`takes a number's value and the address behind a name from .${type}`, async () => {
      const row = [
        { t: "s", v: "Goethe", l: { Target: "http://p/1" } },
        { t: "n", v: Number(GOETHE), z: "0.00E+00" },
      ];
      assert.deepEqual(await importedLines(workbook({ A: [["Name", "GND"], row] }, type)), [
        `${GOETHE}|Goethe|http://p/1`,
      ]);
    });
  }

  it("takes the address of a HYPERLINK formula", async () => {
    const rows = [
      ["Nr", "GND", "Link"],
      [7, GOETHE, { t: "s", v: "Seite", f: 'HYPERLINK("http://p/"&A2,"Seite")' }],
    ];
    assert.deepEqual(await importedLines(workbook({ A: rows })), [`${GOETHE}||http://p/7`]);
  });

  it("takes the sheet with the most identifiers or the named one, and asks at a tie", async () => {
    const book = workbook({ A: [[GOETHE]], B: [[SCHILLER], [GOETHE]] });
    assert.deepEqual(await importedLines(book), [SCHILLER, GOETHE]);
    assert.deepEqual(await importedLines(book, { sheet: "a" }), [GOETHE]);
    await assert.rejects(linksOf(book, { sheet: "C" }), /named “C”.*“A”, “B”/);
    await assert.rejects(linksOf(workbook({ A: [[GOETHE]], B: [[SCHILLER]] })), {
      asks: "sheet",
      choices: [
        { heading: "A", samples: [GOETHE], answer: { sheet: "A" } },
        { heading: "B", samples: [SCHILLER], answer: { sheet: "B" } },
      ],
    });
  });

  it("refuses what is damaged, or no workbook", async () => {
    const cut = ["xlsx", "xls"].map((type) => workbook({ A: [[GOETHE]] }, type).subarray(0, 900));
    for (const bytes of [...cut, zipSync({ "word/document.xml": strToU8("<a/>") })])
      await assert.rejects(linksOf(bytes), { code: "not-beacon" });
  });

  it("refuses too many cells, however briefly they are written", async () => {
    const repeated = edited(workbook({ A: [[GOETHE]] }, "ods"), "content.xml", (xml) =>
      xml
        .replace("<table:table-row", '$& table:number-rows-repeated="1000000"')
        .replace("<table:table-cell", '$& table:number-columns-repeated="999"'),
    );
    const linked = edited(workbook({ A: [[GOETHE]] }), "xl/worksheets/sheet1.xml", (xml) =>
      xml.replace(
        "</sheetData>",
        '$&<hyperlinks><hyperlink ref="A1:ZZ999999" location="A1"/></hyperlinks>',
      ),
    );
    for (const bytes of [repeated, linked]) await assert.rejects(linksOf(bytes), /2,000,000 cells/);
  });

  it("refuses a part that is too large before it unpacks it", async () => {
    const bytes = workbook({ A: [[GOETHE]] });
    bytes.writeUInt32LE(300_000_000, bytes.indexOf("PK\x01\x02") + 24);
    await assert.rejects(linksOf(bytes), /200 MB/);
  });
});

describe("TEI", () => {
  const tei = (entries) => `<TEI xmlns="http://www.tei-c.org/ns/1.0">${entries}</TEI>`;
  const checkEntry = (entry, ...expected) => checkSource(tei(entry), expected);
  checkEntry(`<person xml:id="g"><idno type="gnd">${GOETHE}</idno></person>`, `${GOETHE}||g`);
  checkEntry(
    `<org xml:id="g" corresp="#x ${GND}${GOETHE}"><orgName>O<note>n</note></orgName></org>`,
    `${GOETHE}|O|g`,
  );
  checkEntry(
    `<person xml:id="g"><persName type="alt">A</persName><persName type="display" ref="gnd:${GOETHE}">D</persName></person>`,
    `${GOETHE}|D|g`,
  );
  checkEntry(
    `<person xml:id="g"><idno>${GOETHE}</idno><placeName ref="${GND}4018118-2"/><note><person xml:id="s"><idno>${SCHILLER}</idno></person></note></person>`,
    `${GOETHE}||g`,
  );
  checkEntry(
    `<place xml:id="land"><place xml:id="town"><placeName>F</placeName><idno>${GND}4018118-2</idno></place></place>`,
    "4018118-2|F|town",
  );

  it("takes NAME from the title", async () => {
    assert.match(
      await convert(readFileSync("examples/register.xml"), "beacon"),
      /^#NAME: Weimarer Briefe: Personen$/m,
    );
  });

  it("refuses other XML, and names the line of a fault", async () => {
    for (const xml of [
      tei("<p/>"),
      '<rdf:RDF xmlns:rdf="u:r"><person/></rdf:RDF>',
      '<links><link source="a"/></links>',
    ])
      await assert.rejects(linksOf(xml), { code: "not-beacon" });
    await assert.rejects(linksOf(tei("\n<person>\n")), { code: "xml-syntax", line: 2 });
  });
});

describe("JSON and SPARQL results", () => {
  const record = JSON.stringify({ name: "G", ids: { gnd: GOETHE }, url: "http://p/1", lat: 1.5 });
  for (const text of [
    `[${record}]`,
    record,
    `${record}\n${record}`,
    `{"n":1,"people":[${record}]}`,
    `{\n"a":${record}}`,
  ])
    checkSource(text, [`${GOETHE}|G|http://p/1`]);
  checkSource(record, [`${GOETHE}|http://p/1|`], { columns: "source=ids.gnd,annotation=url" });
  checkSource(`[{"sameAs":["http://viaf.org/viaf/24602065","${GND}${GOETHE}"]}]`, [GOETHE]);
  checkSource(`?gnd\t?label\n"${GOETHE}"^^<u:s>\t"\\"G\\u00F6\\""@de`, [`${GOETHE}|"Gö"`]);
  checkSource(
    `{"head":{"vars":["g"]},"results":{"bindings":[{"g":{"type":"uri","value":"${GND}${GOETHE}"}}]}}`,
    [GOETHE],
  );

  it("refuses a key that is not there by its name", async () => {
    await assert.rejects(linksOf(record, { columns: "source=gnd" }), /key “gnd”.*“ids.gnd”/);
    await assert.rejects(linksOf('{"a":"b"}\n'), /No record has the key source/);
  });

  it("refuses what is cut off, empty or no list of objects", async () => {
    await assert.rejects(linksOf(`[\n${record},\n{"na`), { line: 2, message: /not valid JSON/ });
    await assert.rejects(linksOf("[]", { from: "json" }), /no records/);
    await assert.rejects(linksOf('["a"]'), /no list of objects/);
  });

  it("cannot be written", () => assert.throws(() => formatNamed("json"), RangeError));
});

describe("a source from a pipe", () => {
  const sources = {
    CSV: ["Name;GND\n", (id) => `Name;${id}\n`],
    TEI: ["<TEI>\n", (id) => `<person><idno>${id}</idno></person>\n`],
    JSON: ["[\n", (id) => `{"gnd":"${id}"},\n`],
  };
  for (const [name, [start, record]] of Object.entries(sources)) {
    it(`is written before it has ended: ${name}`, async () => {
      async function* unending() {
        yield start;
        for (let batch = 0; batch < 100; batch++)
          yield times(1000, (index) => record(gndNumber(1000 * batch + index))).join("");
        assert.fail("The whole input was read first.");
      }
      for await (const chunk of convertStream(unending(), { to: "beacon" }))
        return assert.match(chunk, /#PREFIX/);
    });
  }
});
