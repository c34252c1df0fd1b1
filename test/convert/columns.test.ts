import assert from "node:assert/strict";
import { Question } from "../../server/src/convert/question";
import { convert, converted, gndNumber, importedLines, linksOf, times } from "../support/dumps";

const [GOETHE, SCHILLER] = ["118540238", "118607626"];
const GND = "https://d-nb.info/gnd/";
const PAGES = { set: { TARGET: "http://p/{ID}" } };

function checkTable(table, expected, options = {}) {
  it(`reads ${JSON.stringify(table.slice(0, 200))}`, async () => {
    assert.deepEqual(await importedLines(table, { name: "t.csv", ...options }), expected);
  });
}

async function questionOf(table, options = {}) {
  const error = await linksOf(table, { name: "t.csv", ...options }).catch((error) => error);
  assert.ok(error instanceof Question, String(error));
  return error;
}

describe("finding the source", () => {
  for (const order of ["012", "021", "102", "120", "201", "210"]) {
    const row = (cells) => [...order].map((place) => cells[place]).join(";");
    const data = row(["Goethe", GOETHE, "http://p/1"]);
    checkTable(`${row(["Wer", "Norm", "Wo"])}\n${data}`, [`${GOETHE}|Goethe|http://p/1`]);
    checkTable(data, [`${GOETHE}|Goethe|http://p/1`]);
  }

  const spellings = [
    `http://d-nb.info/gnd/${GOETHE}/`,
    GND + GOETHE,
    `d-nb.info/gnd/${GOETHE}`,
    `(DE-588)${GOETHE}`,
    `(DE-588) ${GOETHE}`,
    `gnd:${GOETHE}`,
    `${GOETHE}.0`,
    "118.540.238",
    `${GOETHE}\u00A0`,
    `https://lobid.org/gnd/${GOETHE}`,
  ];
  for (const cell of spellings) checkTable(`Name;Norm\nG;${cell}`, [`${GOETHE}|G`]);
  for (const cell of [
    `${GOETHE}, ${SCHILLER}`,
    `${GND}${GOETHE} / ${GND}${SCHILLER}`,
    `['${GOETHE}', '${SCHILLER}']`,
  ])
    checkTable(`Name;Norm\nG;${cell}`, [`${GOETHE}|G`, `${SCHILLER}|G`]);

  checkTable(`Name;GND\nA;118540239\nB;1185\nC;${GOETHE} (?)`, [
    "118540239|A",
    "1185|B",
    `${GOETHE} (?)|C`,
  ]);
  checkTable(`Name;GND Geburtsort;GND\nG;4018118-2;${GOETHE}`, [`${GOETHE}|G`]);
  const several = `Name;VIAF;Wikidata;GND\nG;24602065;Q5879;${GOETHE}`;
  checkTable(several, [`${GOETHE}|G`]);
  checkTable(several, ["24602065|G"], { set: { PREFIX: "https://viaf.org/viaf/" } });
  checkTable(several, ["Q5879|G"], { set: { PREFIX: "http://www.wikidata.org/entity/" } });
  checkTable(`Nr;Name;Norm\n${"1;A;\n".repeat(3000)}2;G;${GOETHE}`, [`${GOETHE}|G`]);

  it("leaves out and counts the rows without an identifier", async () => {
    const cells = [
      GOETHE,
      "",
      "keine",
      "nein (2025-04-17)",
      "-",
      "0",
      "http://viaf.org/viaf/24602065",
    ];
    const table = `Name;GND;Link\n${cells.map((cell) => `N;${cell};http://p/1`).join("\n")}`;
    assert.deepEqual((await converted(table, { to: "beacon" })).outcome, {
      links: 1,
      leftOut: { count: 6, unit: "row" },
      chosen: {
        authority: "GND",
        columns: { source: ["GND"], target: ["Link"], annotation: ["Name"] },
      },
      turnover: undefined,
    });
  });
});

describe("finding target and annotation", () => {
  checkTable(`Nr.;ID;Jahr;GND\n1;p7;1749;${GOETHE}`, [`${GOETHE}||p7`], PAGES);
  checkTable(`id;GND\n12.0;${GOETHE}`, [`${GOETHE}||12`], PAGES);
  checkTable(`Jahr;GND\n1749;${GOETHE}`, [GOETHE], PAGES);
  checkTable(`Nr.;GND\n1;${GOETHE}`, [GOETHE], { ...PAGES, columns: "target=-" });
  checkTable(`Nr.;GND;Seite\n1;${GOETHE};http://p/Göthe`, [`${GOETHE}||Göthe`], PAGES);
  checkTable(`ID;GND\np1;${GOETHE}\n;${SCHILLER}`, [`${GOETHE}||p1`], PAGES);
  checkTable(`a;b;c\nhttps://de.wikipedia.org/wiki/G;http://p/1;${GOETHE}`, [
    `${GOETHE}||http://p/1`,
  ]);
  for (const options of [{ columns: "auto" }, { set: { PREFIX: GND } }])
    checkTable(`page,gnd\nhttp://p/1,${GND}${GOETHE}`, [`${GOETHE}||http://p/1`], options);
  checkTable(`page,gnd\n${`http://p/1,${GOETHE}\n`.repeat(2)}folgt,${SCHILLER}`, [
    `${GOETHE}||http://p/1`,
  ]);
  checkTable(`First name,Last name,GND\nF,S,${SCHILLER}`, [`${SCHILLER}|S, F`]);
  checkTable(`Name,Vorname,GND\nS,F,${SCHILLER}`, [`${SCHILLER}|S, F`]);
  checkTable(`a,b,GND\nF,S,${SCHILLER}`, [`${SCHILLER}|S, F`], { columns: "annotation=b+a" });
  checkTable(`Vorname,b,GND\nF,S,${SCHILLER}`, [`${SCHILLER}|F S`], {
    columns: "annotation=Vorname+b",
  });
});

describe("a table that gave a sound dump by its headings or its order", () => {
  const uri = `http://d-nb.info/gnd/${GOETHE}`;
  for (const [table, line] of [
    [`GND;Name;URL\n${uri};G;http://p/1`, `${uri}|G|http://p/1`],
    [`source;target\nhttp://p/1;${uri}`, `http://p/1||${uri}`],
    [`${uri};7`, `${uri}|7`],
    [`page;gnd\nhttp://p/1;${uri}`, `http://p/1||${uri}`],
    [`source,target,relation,annotation\n${GOETHE},u:t,,`, `${GOETHE}||u:t`],
  ]) {
    it(`stays as it is: ${JSON.stringify(table)}`, async () => {
      assert.equal(
        await convert(table, "beacon", { name: "t.csv" }),
        `#FORMAT: BEACON\n\n${line}\n`,
      );
    });
  }
});

describe("an unclear table", () => {
  it("says so if it may have been read backwards", async () => {
    const { notes } = await converted(`http://p/1;${GND}${GOETHE}`, { to: "beacon" });
    assert.match(notes[0], /read as source, target.*--columns auto/);
  });

  it("asks until it is clear, with headings, samples and answers", async () => {
    const table = `Von;An;Brief;Scan\n${GOETHE};${SCHILLER};http://p/1;http://s/1`;
    const source = await questionOf(table);
    assert.deepEqual(
      [source.asks, source.choices],
      [
        "source",
        [
          { heading: "Von", samples: [GOETHE], answer: { columns: "source=Von,auto" } },
          { heading: "An", samples: [SCHILLER], answer: { columns: "source=An,auto" } },
        ],
      ],
    );
    const target = await questionOf(table, source.choices[1].answer);
    assert.deepEqual(
      [target.asks, target.choices.map(({ heading }) => heading)],
      ["target", ["Brief", "Scan"]],
    );
    assert.deepEqual(await importedLines(table, target.choices[0].answer), [
      `${SCHILLER}||http://p/1`,
    ]);
  });

  it("asks between two authorities, where neither is the GND", async () => {
    assert.equal((await questionOf("Ort;GeoNames;Wikidata\nBerlin;2950159;Q64")).choices.length, 2);
  });

  it("refuses headings without rows", async () => {
    await assert.rejects(linksOf("id,name,gnd\n", { from: "csv" }), /no rows/);
  });

  it("refuses a column that is not there by its name", async () => {
    for (const [columns, message] of [
      ["source=PND", /heading “PND”.*“Name”, “GND”/],
      ["source=7", /no column 7/],
    ])
      await assert.rejects(linksOf(`Name;GND\nG;${GOETHE}`, { from: "csv", columns }), message);
  });

  it("asks for the address of the pages if the dump is to be finished", async () => {
    const table = `id,name,gnd\n7,G,${GOETHE}`;
    const { asks, choices } = await questionOf(table, { finish: true });
    assert.equal(asks, "address");
    const lines = choices.map(({ answer }) =>
      importedLines(table, { name: "t.csv", ...PAGES, ...answer }),
    );
    assert.deepEqual(await Promise.all(lines), [[`${GOETHE}|G|7`], [`${GOETHE}|G`]]);
  });
});

describe("--abbreviate", () => {
  it("heeds a link far down that the first ones do not foretell", async () => {
    const rows = times(
      2000,
      (index) => `http://s/a/${gndNumber(index)},http://p/${gndNumber(index)}`,
    );
    const table = [...rows, "http://s/b/1,http://p/x"].join("\n");
    const text = await convert(table, "beacon", { identifiers: "abbreviate" });
    assert.match(text, /^#PREFIX: http:\/\/s\/\{\+ID\}\n#TARGET: http:\/\/p\/\{ID\}$/m);
    assert.deepEqual(await linksOf(text), await linksOf(table));
  });
});

describe("heeding the headings", () => {
  const BOTH = { set: { PREFIX: GND, ...PAGES.set } };
  checkTable(`GND;Treffer\n${GOETHE};12`, [`${GOETHE}|12`], BOTH);
  checkTable(`GND;Geburtsjahr\n${GOETHE};1749`, [GOETHE], BOTH);
  checkTable(`GND;Name\n${GND}${GOETHE};Goethe`, [`${GOETHE}|Goethe`], BOTH);
  checkTable(`GND;Name\n${GOETHE};goethe`, [`${GOETHE}||goethe`], BOTH);
  checkTable(`GND;Lemma\n${GOETHE};Goethe`, [`${GOETHE}||Goethe`], BOTH);

  for (const [record, name] of [
    [{ birthPlace: { name: "Frankfurt" }, preferredName: "Goethe" }, "Goethe"],
    [{ father: { lastName: "Textor" }, who: "Goethe" }, "Goethe"],
    [{ name: { first: "J", last: "Goethe" } }, "Goethe, J"],
    [{ name: { given: "J", family: "Goethe" } }, "Goethe, J"],
  ])
    checkTable(JSON.stringify([{ gnd: GOETHE, ...record }]), [`${GOETHE}|${name}`], {
      name: "t.json",
    });

  const ARTICLE = "https://de.wikipedia.org/wiki/Goethe";
  checkTable(`Name;GND;Wikipedia\nG;${GOETHE};${ARTICLE}`, [`${GOETHE}|G`]);
  checkTable(`gnd,article\n${GOETHE},${ARTICLE}`, [`${GOETHE}||${ARTICLE}`]);
  checkTable(`item,gnd,article\nhttp://www.wikidata.org/entity/Q5879,${GOETHE},${ARTICLE}`, [
    `${GOETHE}||${ARTICLE}`,
  ]);

  it("asks before a relative's GND number wins over the person's own VIAF number", async () => {
    const { choices } = await questionOf(`Name;GND Vater;VIAF\nAugust;${GOETHE};24602065`);
    assert.deepEqual(
      choices.map(({ heading }) => heading),
      ["GND Vater", "VIAF"],
    );
  });
});
