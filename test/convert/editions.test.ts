import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inputOf } from "../../server/src/bytes/input";
import { timestampOf } from "../../server/src/format/timestamp";
import { codesOf, converted, importedLines, withFields, withLinks } from "../support/dumps";

const [GOETHE, SCHILLER, HERDER] = ["118540238", "118607626", "118549553"];
const now = () => new Date(2026, 0, 5);
const STAMP = `#TIMESTAMP: ${timestampOf(now())}`;

describe("a finished dump", () => {
  for (const [name, set] of [
    ["Personen.xlsx", {}],
    ["table.csv", {}],
    ["register.xml", { TARGET: "https://example.org/{ID}" }],
  ]) {
    it(`of ${name} has patterns, a TIMESTAMP and no finding`, async () => {
      const { text } = await converted(readFileSync(`examples/${name}`), {
        name,
        set,
        to: "beacon",
        finish: true,
        now,
      });
      for (const part of [
        "#PREFIX: https://d-nb.info/gnd/",
        "#TARGET: https://example.org/",
        STAMP,
      ])
        assert.ok(text.includes(part), part);
      assert.ok(text.includes(`${STAMP}\n\n`));
      assert.match(text, /^118540238\|.*\|goethe$/m);
      assert.deepEqual(await codesOf(text), []);
    });
  }
});

describe("counting", () => {
  it("writes a repeated link once, with its number", async () => {
    assert.deepEqual(await importedLines(withLinks("a|x\nb\na|y\na||t"), { count: true }), [
      "a|2",
      "b|1",
      "a|1|t",
    ]);
  });

  it("does not call a counted link skipped", async () => {
    const { notes } = await converted(withLinks("a\na"), { to: "beacon", count: true });
    assert.doesNotMatch(JSON.stringify(notes), /Skipped/);
  });

  it("does not take a letter's own number for the target", async () => {
    const table = `ID;GND\nb1;${GOETHE}\nb2;${SCHILLER}\nb3;${GOETHE}`;
    assert.deepEqual(await importedLines(table, { count: true, set: { TARGET: "http://p/" } }), [
      `${GOETHE}|2`,
      `${SCHILLER}|1`,
    ]);
  });
});

describe("updating", () => {
  const PATTERNS = ["#PREFIX: http://d-nb.info/gnd/", "#TARGET: http://p/{ID}"];
  const update = (source, old) =>
    converted(source, { to: "beacon", header: inputOf(old, "old.txt"), now });

  it("keeps the header, renews TIMESTAMP and COUNT, and tells what came and went", async () => {
    const header = (...fields) => [...PATTERNS, "#REMARK: a", ...fields, "#REMARK: b", ""];
    const { text, outcome } = await update(
      `Link;GND\nhttp://p/g;${GOETHE}\nhttp://p/h;${HERDER}\nhttp://p/i;${HERDER}\nhttp://other/s;${SCHILLER}`,
      withFields(
        ...header("#TIMESTAMP: 2020-01-01", "#COUNT: 2"),
        `${GOETHE}||g`,
        `${SCHILLER}||s`,
      ),
    );
    assert.equal(
      text,
      withFields(...header(STAMP, "#COUNT: 3"), `${GOETHE}||g`, `${HERDER}||h`, `${HERDER}||i`),
    );
    assert.deepEqual([outcome.turnover, outcome.leftOut.count], [{ came: 2, went: 1 }, 1]);
  });

  it("takes the target from where the old dump had it", async () => {
    for (const line of [GOETHE, `${GOETHE}||7`, `${GOETHE}||g`]) {
      const { text } = await update(`Nr.;ID;GND\n7;g;${GOETHE}`, withFields(...PATTERNS, "", line));
      assert.equal(text, withFields(...PATTERNS, STAMP, "", line));
    }
  });

  const TARGET = { TARGET: "http://p/{ID}" };
  const rows = (heading, ...cells) =>
    [heading, ...cells.map((rest, index) => `${[GOETHE, SCHILLER, HERDER][index]};${rest}`)].join(
      "\n",
    );
  for (const [table, options] of [
    [rows("GND;Anzahl", 12, 3), { columns: "source=GND,annotation=Anzahl" }],
    [rows("GND;Name", "Goethe", "Schiller"), {}],
    [rows("GND;Name", "Goethe", "Schiller"), { columns: "source=GND,target=Name" }],
    [rows("GND;Name;ID", "Goethe;g", "Schiller;s"), { columns: "source=GND" }],
    [rows("GND;ID", "g", "", "h"), {}],
    [rows("GND;ID", "g", "", "h"), { columns: "source=GND,target=ID" }],
    [rows("GND;Name;Ort;Jahr", "G;Weimar;1832", "S;Jena;1805"), { columns: "annotation=Ort+Jahr" }],
    [rows("GND;Partner", HERDER, GOETHE), { columns: "source=Partner" }],
    [`ID;GND\n1;${GOETHE}\n2;${SCHILLER}\n3;${GOETHE}`, { count: true }],
  ])
    it(`gives the same links from ${JSON.stringify(table)} read with ${JSON.stringify(options)}`, async () => {
      const old = await converted(table, { name: "t.csv", to: "beacon", set: TARGET, ...options });
      const { text, outcome } = await update(table, old.text);
      assert.equal(text.replace(`${STAMP}\n`, ""), old.text);
      assert.deepEqual(outcome.turnover, { came: 0, went: 0 });
    });

  it("refuses to move all targets, unless their column is named", async () => {
    const [table, old] = [rows("GND;ID", "x"), withFields(...PATTERNS, "", `${GOETHE}||g`)];
    await assert.rejects(update(table, old), /“http:..p.g” would become “http:..p.x”/);
    const header = inputOf(old, "old.txt");
    assert.deepEqual(await importedLines(table, { header, columns: "target=ID" }), [
      `${GOETHE}||x`,
    ]);
  });

  it("tells of a comment among the old links", async () => {
    const old = withFields(...PATTERNS, "", `${GOETHE}||g`, "# checked", `${SCHILLER}||s`);
    const { notes } = await update(rows("GND;ID", "g", "s"), old);
    assert.match(JSON.stringify(notes), /In the old dump: Left out 1 comment, in line 6/);
  });

  it("refuses what would spoil the dump", async () => {
    const old = withFields(...PATTERNS, "", GOETHE);
    await assert.rejects(update("source,target\n", old), /no link at all/);
    await assert.rejects(update(withLinks("a"), old), /another PREFIX/);
    await assert.rejects(update(old, "<html></html>"), /header cannot be taken from “old.txt”/);
  });
});
