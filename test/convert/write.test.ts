import assert from "node:assert/strict";
import { convert, converted, inXml, lines, times, withFields, withLinks } from "../support/dumps";

describe("writing BEACON text", () => {
  it("writes the current format, with every field", async () => {
    const old = lines(
      "#target: http://x/{id}",
      "#FORMAT: PND-BEACON",
      "#LINK: <urn:r>",
      "#EXAMPLE: 1",
      "#EXAMPLE: 2",
      "#X-OWN x",
      " a | b ||t",
      "c|http://y|",
    );
    const current = withFields(
      "#PREFIX: http://d-nb.info/gnd/",
      "#TARGET: http://x/{ID}",
      "#RELATION: urn:r",
      "#EXAMPLE: 1",
      "#EXAMPLE: 2",
      "#X-OWN: x",
      "",
      "a|b|t",
      "c|http://y|",
    );
    assert.equal(await convert(old, "beacon"), current);
  });

  it("expands", async () => {
    assert.equal(
      await convert(withLinks("a b|n"), "beacon", { identifiers: "expand" }),
      withFields("", "http://example.org/a%20b|n|http://example.com/a%20b"),
    );
  });

  it("keeps a pattern that expanding would change, and says so", async () => {
    const { text, notes } = await converted(withFields("#PREFIX: http://x/ä/", "", "a||u:t"), {
      to: "beacon",
      identifiers: "expand",
    });
    assert.equal(text, withFields("#PREFIX: http://x/ä/", "", "a||u:t"));
    assert.match(notes[0], /^PREFIX stays/);
  });

  const abbreviations = [
    [
      ["http://x/p/118|http://y/a.html", "http://x/p/119|http://y/b%20c.html"],
      ["#PREFIX: http://x/p/{ID}", "#TARGET: http://y/{ID}.html", "", "118||a", "119||b c"],
    ],
    [
      ["http://x/1|http://y/?q=GND1&l=de", "http://x/2|http://y/?q=GND2&l=de"],
      ["#PREFIX: http://x/{ID}", "#TARGET: http://y/?q=GND{ID}&l=de", "", "1", "2"],
    ],
    [
      ["http://x/a/1|http://y/", "http://x/b/2|http://z/"],
      ["#PREFIX: http://x/{+ID}", "", "a/1||http://y/", "b/2||http://z/"],
    ],
  ];
  for (const [full, short] of abbreviations) {
    it(`abbreviates to ${short[0]} ${short[1]}`, async () => {
      assert.equal(
        await convert(lines(...full), "beacon", { identifiers: "abbreviate" }),
        withFields(...short),
      );
    });
  }

  it("drops duplicates unless asked to keep them", async () => {
    assert.equal(await convert(withLinks("a", "a"), "beacon"), withLinks("a"));
    assert.equal(
      await convert(withLinks("a", "a"), "beacon", { keepDuplicates: true }),
      withLinks("a", "a"),
    );
  });
});

describe("writing RDF", () => {
  it("describes the dump from all its fields", async () => {
    const fields = [
      "#CREATOR: Bea",
      "#CONTACT: Al <al@example.org>",
      "#HOMEPAGE: http://x/",
      "#FEED: http://x/f",
      "#TIMESTAMP: 2012-05-30",
      "#UPDATE: daily",
      '#DESCRIPTION: "d"',
      "#INSTITUTION: http://x/i",
    ];
    const turtle = await convert(withFields(...fields), "turtle");
    const expected = [
      'foaf:name "Bea"',
      "foaf:mbox <mailto:al@example.org>",
      "foaf:homepage <http://x/>",
      "void:dataDump <http://x/f>",
      'dcterms:modified "2012-05-30"^^xsd:date',
      'rssynd:updatePeriod "daily"',
      'dcterms:description "\\"d\\""',
      "dcterms:publisher <http://x/i>",
    ];
    for (const text of expected) assert.ok(turtle.includes(text), text);
  });

  it("turns URIs into IRIs, and link types into URIs", async () => {
    const triples = await convert(
      withFields("#RELATION: describedby", "", "u:ü%2F%20%FC%E2%80%8F||u:%41"),
      "ntriples",
    );
    assert.ok(
      triples.includes(
        "<u:ü%2F%20%FC%E2%80%8F> <http://www.iana.org/assignments/relation/describedby> <u:A> .",
      ),
    );
  });
});

describe("writing tables", () => {
  it("keeps a formula text", async () => {
    const rows = (await convert(lines("u:a|=1+1", "u:b|'-x", 'u:c|a;"b"'), "csv"))
      .split("\r\n")
      .map((row) => row.split("seeAlso,")[1] ?? row);
    assert.deepEqual(rows, [
      "\uFEFFsource,target,relation,annotation",
      "'=1+1",
      "''-x",
      '"a;""b"""',
      "",
    ]);
  });

  it("has a column for descriptions if any link has one", async () => {
    const text = withLinks(...times(3000, String), "a|l|d|http://t");
    assert.match(
      await convert(text, "tsv"),
      /^\uFEFFsource\ttarget\trelation\tannotation\tdescription\n.*\tl\td\n$/s,
    );
  });
});

describe("nothing is lost in silence", () => {
  function checkNote(text, to, expected) {
    it(`tells ${expected}`, async () => {
      assert.ok((await converted(text, { to })).notes.some((note) => expected.test(note)));
      await assert.rejects(converted(text, { to, strict: true }), /strict/);
    });
  }
  checkNote(
    lines("u:a", "u:b", "u:c", "d", "e"),
    "turtle",
    /^Left out 2 links, the first in line 4: .*IRIs/,
  );
  checkNote(withLinks("a|l|d|http://t"), "beacon", /^Left out 1 description, in line 5/);
  checkNote(withLinks("|x"), "jsonl", /^Left out 1 line, in line 5: without a source/);
  checkNote(withLinks("a|b|c|d"), "jsonl", /third bar/);
  checkNote(withLinks("# note"), "xml", /^Left out 1 comment/);
  checkNote(withFields("#EXAMPLE: 1", "#EXAMPLE: 2"), "xml", /^Left out 1 meta field, in line 2/);
  checkNote(withFields("#UPDATE: often"), "ntriples", /UPDATE is not valid/);
  checkNote(withLinks("a", "#NAME: n"), "jsonl", /^Error field-after-links in line 6/);
  checkNote(withFields("", "a||u:a"), "jsonl", /^Error prefix-missing/);
  checkNote(inXml('<link source="#NAME: n"/>'), "beacon", /^Left out 1 link, in line 2/);
  checkNote(inXml('<link source="a" colour="red"/>'), "jsonl", /^Left out 1 attribute/);

  it("tells of a warning that most links have", async () => {
    const { notes } = await converted(withLinks("a\tAlice", "b\tBob", "c"), { to: "jsonl" });
    assert.match(notes.join(), /^Most links have the warning link-separator, first in line 5/);
  });

  it("does not fail a strict conversion for duplicates", async () => {
    assert.deepEqual((await converted(withLinks("a", "a"), { to: "jsonl", strict: true })).notes, [
      "Skipped 1 link, in line 6: duplicates count only once.",
    ]);
  });
});
