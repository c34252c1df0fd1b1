import assert from "node:assert/strict";
import fc from "fast-check";
import { asText, inputOf } from "../../server/src/bytes/input";
import { writeDump } from "../../server/src/convert/convert";
import { Notes } from "../../server/src/convert/notes";
import { readDump } from "../../server/src/format/dump";
import { sizeOf } from "../../server/src/format/link-run";
import { RULES } from "../../server/src/rules/table";
import { holds } from "../support/arbitraries";
import { collect, convert, converted, gndNumber, times } from "../support/dumps";

const GND_HEADER = "#PREFIX: https://d-nb.info/gnd/\n#TARGET: http://x.test/{ID}";
const FORMATS = ["jsonl", "ntriples", "turtle", "jsonld"];

/** Runs begin below the opening that is read for the sample. */
const OPENING = times(1000, (index) => `${20000 + index}|${"x".repeat(70)}\n`).join("");

async function written(chunks, options, allowsRuns) {
  const notes = new Notes();
  let inRuns = 0;
  async function open() {
    const dump = await readDump(chunks);
    return allowsRuns ? dump : { ...dump, allowRuns: undefined };
  }
  const count = () => (batch) => {
    for (const { runAbove } of batch) if (runAbove) inRuns += sizeOf(runAbove);
  };
  const text = (await collect(asText(writeDump(open, inputOf(""), options, notes, count)))).join(
    "",
  );
  return { result: { text, notes: notes.all, links: notes.links }, inRuns };
}

/** Gives how many links came in runs. */
async function assertSameInRuns(header, body, options) {
  const chunks = [`${header}\n\n${OPENING}`, ...body];
  const [fast, slow] = [
    await written(chunks, options, true),
    await written(chunks, options, false),
  ];
  assert.equal(slow.inRuns, 0);
  assert.deepEqual(fast.result, slow.result);
  return fast.inRuns;
}

describe("runs of plain links", function () {
  this.timeout(0);

  const field = (name, ...values) =>
    fc.constantFrom("", ...values.map((value) => `#${name}: ${value}\n`));
  const header = fc
    .tuple(
      field("PREFIX", "http://a.test/", "http://a.test/{+ID}", 'http://ä.test/"{ID}%C3%A4', "a/"),
      field("TARGET", "http://b.test/{ID}.html", "http://b.test/{+ID}", "http://b.test/{ID}/{ID}"),
      field("MESSAGE", "Anna", 'a "b" \\ ü'),
      fc.oneof(
        { weight: 4, arbitrary: fc.constant("") },
        field("RELATION", "urn:r:{ID}", "no uri"),
      ),
      field("ANNOTATION", "http://c.test/note"),
    )
    .map((fields) => `#FORMAT: BEACON\n${fields.join("")}`);
  const source = fc.constantFrom(
    ...["11111", "11111", "22222X", "Q33333", "44444-4", "20001", "55555/5", "66666%41"],
    ...["11111 ", "77777ä", "1234", "abc12345", ""],
  );
  const token = fc.constantFrom(
    ...["", "", "Anna", "Müller, J.", "11111", "p1", "http://x.test/a?b=c", "https://x.test/"],
    ...["httpx:a", "http://x.test/%C3%A4", "a  b", " a", "a ", 'a"b', "a\\b", "a\tb", "\x7F", "a%"],
    ...["u\u0308", "\u0085", "\u00A0", "李", "😀", "\uD800"],
  );
  const line = fc.oneof(
    {
      weight: 20,
      arbitrary: fc
        .tuple(source, fc.array(token, { maxLength: 3 }))
        .map((parts) => parts.flat().join("|")),
    },
    fc.constantFrom("", "# comment", "#NAME: late"),
  );
  const lines = fc.tuple(
    fc.array(line, { size: "max", maxLength: 80 }),
    fc.constantFrom("\n", "\r\n", "\r"),
  );
  const options = fc.record({
    to: fc.constantFrom(...FORMATS),
    keepDuplicates: fc.boolean(),
    annotationSubject: fc.constantFrom("source", "target"),
  });

  it("give what the same links give one by one", async () => {
    let inRuns = 0;
    await holds(300, fc.tuple(header, lines, fc.nat(400), options), async (drawn) => {
      const [header, [lines, end], cut, options] = drawn;
      const text = lines.join(end);
      inRuns += await assertSameInRuns(header, [text.slice(0, cut), text.slice(cut)], options);
    });
    assert.ok(inRuns > 300, `only ${inRuns} links came in runs`);
  });

  const usual = {
    "a number alone": [GND_HEADER, (number) => number],
    "a name and a target": [GND_HEADER, (number) => `${number}|Müller, Jörg|p${number}`],
    "a URL in the second place": [
      "#PREFIX: urn:a:",
      (number) => `${number}|http://x.test/?${number}`,
    ],
    "a URL in the third place": ["#PREFIX: urn:a:", (number) => `Q${number}||https://x.test/`],
  };
  for (const [name, [header, lineOf]] of Object.entries(usual)) {
    it(`take nearly all lines with ${name}`, async () => {
      const body = times(9000, (index) => `${lineOf(gndNumber(index % 8000))}\r\n`).join("");
      for (const to of FORMATS)
        assert.ok((await assertSameInRuns(header, [Buffer.from(body)], { to })) > 8900);
    });
  }

  it("know a duplicate in any spelling, within a run and outside", async () => {
    const spellings = ["", "|Anna", "||11111", "|Anna|11111", "|", "| Anna"];
    for (const first of spellings) {
      const body = [first, ...spellings, "|Berta"].map((rest) => `11111${rest}\n`).join("");
      const chunks = [`${GND_HEADER}\n#MESSAGE: Anna\n\n${OPENING}`, body];
      const { result, inRuns } = await written(chunks, { to: "jsonl" }, true);
      assert.ok(inRuns >= 5);
      assert.equal(result.links, 1000 + 2);
    }
  });

  const plain = (from) => times(5000, (index) => `${gndNumber(from + index)}|Anna`);
  const around = (...lines) => [GND_HEADER, "", ...plain(0), ...lines, ...plain(5000)].join("\n");
  const firstOdd = GND_HEADER.split("\n").length + 5002;

  it("hide no error below them", async () => {
    const broken = await converted(around("118540238|Goethe,", "Johann Wolfgang"), { to: "jsonl" });
    assert.match(broken.notes[0], new RegExp(`^Error link-broken in line ${firstOdd}:`));
    const failed = await converted(around("<br />"), { to: "jsonl" });
    assert.match(failed.notes[0], new RegExp(`^Error script-error in line ${firstOdd}:`));
  });

  it("end at a second dump, and at a line that is too long", async () => {
    const joined = around("#FORMAT: BEACON", "#PREFIX: http://other.test/");
    await assert.rejects(convert(joined, "jsonl"), { line: firstOdd - 1, code: "dump-joined" });
    const long = around(`118540238|${"x".repeat(2 ** 20 - 10)}`);
    await assert.rejects(convert(long, "jsonl"), { line: firstOdd - 1, code: "limit-exceeded" });
  });

  it("need not be shown to the rules, as no error is found in a single link", () => {
    const ofSingleLinks = RULES.filter(
      (rule) => rule.link ?? rule.side ?? rule.characters ?? rule.duplicate,
    );
    assert.deepEqual(
      ofSingleLinks.filter(({ severity }) => severity === "error"),
      [],
    );
  });
});
