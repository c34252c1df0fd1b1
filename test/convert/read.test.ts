import assert from "node:assert/strict";
import { read } from "../../server/src";
import {
  convert,
  converted,
  lines,
  linksOf,
  shortLinksOf,
  times,
  withFields,
  withLinks,
} from "../support/dumps";

describe("reading tables", () => {
  function checkTable(table, options = {}, expected = ["u:1|Ä, b|u:t"]) {
    it(`reads ${JSON.stringify(String(table))}`, async () => {
      assert.deepEqual(await shortLinksOf(table, { name: "t.csv", ...options }), expected);
    });
  }
  checkTable('source,annotation,target\nu:1,"Ä, b",u:t');
  checkTable("Links of 2024;;\r\n;;\r\n Target ;SOURCE;Annotation\r\n\r\nu:t;u:1;Ä, b\r\n");
  checkTable(Buffer.from("\uFEFFsource\ttarget\tannotation\nu:1\tu:t\tÄ, b\n", "utf16le"), {
    name: "t.txt",
  });
  checkTable(Buffer.from("sep=;\nu:1;Ä, b;u:t\n", "latin1"));
  checkTable('u:1,u:t,"Ä,\n b"');
  checkTable("GND;Name;URL\nu:1;Ä, b;u:t");
  checkTable("Name;No;URL;GND\nÄ, b;7;u:t;u:1", { columns: "source=gnd,target=3,annotation=Name" });
  checkTable("Ä, b;x;u:1;u:t", { columns: "annotation,-,source,target" });
  const set = { PREFIX: "http://example.org/", TARGET: "http://example.com/" };
  checkTable("GND\n1\nhttp://example.org/2\n", { set }, ["1||1", "2||2"]);
  checkTable("1,t\n", { set }, ["1||t"]);
  checkTable("1,A name\n", { set }, ["1|A name|1"]);

  it("says what it needs where the columns are ambiguous", async () => {
    for (const table of [
      "1,a,b\n",
      "Jo Doe,24602065\n",
      "No,Key,URL\n1,24602065,u:t\n",
      "source,source\nu:1,u:2\n",
      "id,target\nu:1,u:2\n",
    ]) {
      await assert.rejects(linksOf(table, { from: "csv" }), /--columns/, table);
    }
  });

  it("names the row of a quote that is never closed", async () => {
    await assert.rejects(linksOf('source,annotation\nu:1,a\nu:2,"b\nu:3,c\n'), {
      line: 2,
      message: /never closed/,
    });
  });

  it("counts the cells that it does not read, and the bars that it changes", async () => {
    const { notes } = await converted("source,annotation,year\nu:1,a|b,1749\nu:2,,1759\n", {
      to: "beacon",
    });
    assert.deepEqual(
      notes.map((note) => note.split(":")[0]),
      ["Left out 2 cells, the first in line 2", "Changed 1 text, in line 2"],
    );
  });

  it("finds a second relation far down", async () => {
    const rows = [
      "source,relation",
      ...times(5000, (index) => `u:${index},http://x/a`),
      "u:z,http://x/b",
    ];
    assert.equal((await linksOf(rows.join("\n"))).at(-1).relation, "http://x/b");
  });
});

describe("reading JSON lines", () => {
  it("names the line that is no object", async () => {
    await assert.rejects(linksOf('{"source":"u:1"}\n\n{"source":'), {
      line: 2,
      message: /not a JSON object/,
    });
  });
});

describe("reading RDF", () => {
  const described = withFields(
    "#PREFIX: http://example.org/{ID}",
    "#TARGET: http://example.com/{ID}.html",
    "#ANNOTATION: http://purl.org/dc/terms/date",
    "#RELATION: http://www.w3.org/2002/07/owl#sameAs",
    "#NAME: n",
    "#DESCRIPTION: d",
    "#INSTITUTION: i",
    "#CREATOR: c",
    "#CONTACT: Al <al@example.org>",
    "#HOMEPAGE: http://x/",
    "#FEED: http://x/f",
    "#TIMESTAMP: 2012-05-30",
    "#UPDATE: daily",
    "#SOURCESET: http://x/s",
    "",
    "ü b|2020|t",
    "c||t",
  );
  for (const to of ["turtle", "ntriples"]) {
    for (const annotationSubject of ["target", "source"]) {
      it(`takes links and description back from ${to}, annotated on the ${annotationSubject}`, async () => {
        const { text, notes } = await converted(
          await convert(described, to, { annotationSubject }),
          { to: "beacon" },
        );
        assert.deepEqual((await read(text)).fields, (await read(described)).fields);
        assert.deepEqual([await linksOf(text), notes], [await linksOf(described), []]);
      });
    }
  }

  const graph = lines(
    "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .",
    '<u:t> rdfs:label "l" .',
    "<u:a> rdfs:seeAlso <u:t>, [] ;",
    "  <u:other> <u:b> .",
  );

  it("lists the predicates and asks for one", async () => {
    await assert.rejects(linksOf(graph), /--relation.*seeAlso \(1 link\), u:other \(1 link\)/);
    const { text, notes } = await converted(graph, { to: "beacon", relation: "rdfs:seeAlso" });
    assert.equal(text, withFields("", "u:a|l|u:t"));
    assert.match(notes[0], /^Left out 1 triple, in line 3/);
  });

  it("takes several predicates that one pattern covers", async () => {
    const text = await convert(
      "<u:a> <http://x/r#exact> <u:b> .\n<u:a> <http://x/r#close> <u:c> .\n",
      "beacon",
    );
    assert.equal(
      text,
      withFields("#RELATION: http://x/r#{ID}", "", "u:a|exact|u:b", "u:a|close|u:c"),
    );
  });

  it("names the line of a syntax error", async () => {
    await assert.rejects(linksOf("<u:a> <u:b> <u:c> .\n<u:a> <u:b> .\n"), {
      line: 1,
      message: /not valid Turtle/,
    });
  });
});

describe("--set", () => {
  it("makes a dump of a bare list", async () => {
    const { text, notes } = await converted("a\n", {
      to: "beacon",
      set: { prefix: "http://example.org/", TARGET: "http://example.com/" },
    });
    assert.deepEqual([text, notes], [withLinks("a"), []]);
  });

  it("takes the place of a broken field, under any of its names", async () => {
    const { text, notes } = await converted(withFields("#TARGET: {x}", "#LINK: u:old"), {
      to: "beacon",
      set: { TARGET: "u:", RELATION: "u:new" },
    });
    assert.deepEqual([text, notes], [withFields("#TARGET: u:", "#RELATION: u:new", ""), []]);
  });
});

describe("telling the format", () => {
  it("trusts a header more than a name", async () => {
    assert.deepEqual(await shortLinksOf(withLinks("a,b"), { name: "dump.csv" }), ["a%2Cb||a%2Cb"]);
  });

  it("refuses what it can only write", async () => {
    for (const to of ["html", "jsonld"])
      await assert.rejects(linksOf(await convert(withLinks("a"), to)), { code: "not-beacon" });
  });
});
