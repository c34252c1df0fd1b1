import assert from "node:assert/strict";
import { FORMATS } from "../../server/src/convert/formats";
import { Merger } from "../../server/src/jobs/merge/merge";
import { GND, inputsOf, MUST_NOT_FAIL } from "../support/across";
import { collect, linksOf, parseJsonLines, SEE_ALSO, withFields } from "../support/dumps";

async function merged(files, options = {}) {
  const merger = new Merger(inputsOf(files), { ...MUST_NOT_FAIL, to: "beacon", ...options });
  const text = (await collect(merger.output())).join("");
  return { text, notes: merger.notes.map(({ message }) => message) };
}

const dump = (name, ...rest) =>
  withFields(`#PREFIX: ${GND}`, `#TARGET: http://${name}/`, `#NAME: ${name}`, ...rest);
const result = (...rest) => withFields(`#PREFIX: ${GND}{ID}`, "#CREATOR: beacon merge", ...rest);

describe("merging", () => {
  const files = {
    a: dump("a", "", "1", "2|x"),
    b: dump("b", "#MESSAGE: m", "", "1").replace("https", "http"),
  };
  const links = ["1|a|http://a/1", "2|x|http://a/2", "1|m|http://b/1"];

  it("keeps targets and annotations, and labels the rest", async () =>
    assert.deepEqual(await merged(files), { text: result("", ...links), notes: [] }));

  it("reads joined dumps part by part", async () =>
    assert.equal((await merged({ ab: files.a + files.b })).text, result("", ...links)));

  for (const { name: to } of FORMATS.filter((format) => format.read)) {
    it(`gives the same links in ${to}`, async () =>
      assert.deepEqual(
        await linksOf((await merged(files, { to })).text),
        await linksOf(result("", ...links)),
      ));
  }

  it("expands and abbreviates", async () => {
    const expanded = (await merged(files, { identifiers: "expand" })).text;
    assert.equal(expanded, withFields("#CREATOR: beacon merge", "", ...links.map((l) => GND + l)));
    const { text } = await merged({ ...files, c: `${GND}3||u:c` }, { identifiers: "abbreviate" });
    assert.match(text, /^1\|m\|http:\/\/b\/1\n3\|c\|u:c\n$/m);
  });

  it("writes a link once, with whatever label it came", async () => {
    const twice = {
      ...files,
      mirror: files.a.replace("NAME: a", "NAME: z"),
      old: result("", ...links),
    };
    assert.deepEqual(await merged(twice), {
      text: withFields(
        "#PREFIX: https://d-nb.info/gnd/{ID}",
        "#CREATOR: beacon merge",
        "",
        ...links,
      ),
      notes: ["Skipped 5 links: duplicates count only once."],
    });
    assert.equal(
      (await merged(twice, { to: "jsonl", keepDuplicates: true })).text.match(/\n/g).length,
      8,
    );
  });

  describe("different relations", () => {
    const related = { a: dump("a", "#RELATION: u:r", "", "1"), b: dump("b", "", "1") };

    it("keeps them where the format can", async () => {
      const { text, notes } = await merged(related, { to: "jsonl" });
      assert.deepEqual(
        [parseJsonLines(text).map((link) => `${link.relation} ${link.annotation}`), notes],
        [["u:r a", `${SEE_ALSO} b`], []],
      );
      const triples = (await merged(related, { to: "ntriples" })).text;
      assert.match(triples, /<u:r> <http:\/\/a\/1>.*"a".*seeAlso> <http:\/\/b\/1>/s);
      assert.doesNotMatch(triples, /linkPredicate/);
    });

    it("tells where it cannot, and fails if strict", async () => {
      const { text, notes } = await merged(related);
      assert.equal(text, result("", "1|a|http://a/1", "1|b|http://b/1"));
      assert.match(
        notes.join(),
        /^a: Changed 1 link, in line 7: the dumps differ in their relations/,
      );
      await assert.rejects(merged(related, { strict: true }), /strict merge/);
    });

    it("takes the one that is set, while NAME is the result's", async () => {
      const set = [
        { name: "RELATION", value: "u:s" },
        { name: "NAME", value: "All" },
      ];
      const { text, notes } = await merged(related, { set });
      assert.match(text, /#RELATION: u:s\n.*#NAME: All\n\n1\|a\|/s);
      assert.deepEqual(notes, []);
    });

    it("keeps a pattern that all share", async () => {
      const roles = (name) => dump(name, "#RELATION: u:{ID}", "", `1|${name}`);
      for (const to of ["beacon", "jsonl"]) {
        const { text } = await merged({ a: roles("a"), b: roles("b") }, { to });
        const links = to === "jsonl" ? parseJsonLines(text) : await linksOf(text);
        assert.deepEqual(
          links.map(({ relation }) => relation),
          ["u:a", "u:b"],
        );
      }
    });
  });

  it("keeps a bar in a label from splitting the line", async () =>
    assert.match((await merged({ a: dump("a", "#NAME: x | y", "", "1") })).text, /^1\|x \/ y$/m));

  it("has a column for a description in any dump", async () =>
    assert.match(
      (await merged({ ...files, c: "u:a|n|d|http://t" }, { to: "csv" })).text,
      /,n,d\r\n$/,
    ));

  it("names the file of each error and loss", async () => {
    const { notes } = await merged({ ...files, c: "#TARGET: u:\n\n1\n|x" }, { to: "turtle" });
    assert.deepEqual(
      notes.map((note) => note.split(": ", 2).join(": ")),
      [
        "c: Error prefix-missing in line 3",
        "c: Left out 1 line, in line 4",
        "c: Left out 1 link, in line 3",
      ],
    );
  });

  it("leaves out all of a damaged file, and writes nothing if none is whole", async () => {
    const failed = [];
    const options = { onFailure: ({ name }) => failed.push(name) };
    const cut = '<beacon><link source="u:x"/><link';
    assert.equal((await merged({ cut, ...files }, options)).text, result("", ...links));
    assert.deepEqual(failed, ["cut"]);
    await assert.rejects(merged({ cut }, options), /No dump could be read/);
  });
});
