/** Random dumps for the property tests. `PROPERTY_SCALE=100` runs a hundred times as many. */
import fc from "fast-check";

export function holds(runs, ...arbitrariesAndTest) {
  const numRuns = runs * Number(process.env.PROPERTY_SCALE ?? 1);
  return fc.assert(fc.asyncProperty(...arbitrariesAndTest), { seed: 20261221, numRuns });
}

const joined = (parts, maxLength, minLength = 0) =>
  fc.array(fc.constantFrom(...parts), { minLength, maxLength }).map((list) => list.join(""));

const TOKEN_PARTS = [
  ..."ab1 %\"'#&<>=+-@,;/?\\ü😀",
  "%7C",
  "%41",
  "%C3%BC",
  "e\u0301",
  "http://example.org/",
  "https://x.org/a?b=c",
  "118540238",
];

const PATTERNS = [
  "http://example.org/",
  "http://example.org/{+ID}",
  "http://example.com/{ID}.html",
  "https://d-nb.info/gnd/",
  "http://example.org/{ID}/{+ID}",
  "{+ID}",
  "",
];

const token = joined(TOKEN_PARTS, 4);

/** A dump with a sound header. Its tokens are hard to carry, but all are plain links. */
export const soundDump = fc
  .record({
    prefix: fc.constantFrom(...PATTERNS),
    target: fc.constantFrom(...PATTERNS),
    relation: fc.constantFrom(
      "",
      "",
      "http://www.w3.org/2002/07/owl#sameAs",
      "http://example.org/rel/{ID}",
    ),
    message: fc.constantFrom("", "", "Letters", "a|b", "=1"),
    links: fc.array(fc.array(token, { minLength: 1, maxLength: 3 }), { maxLength: 6 }),
  })
  .map(({ prefix, target, relation, message, links }) => {
    const header = `#FORMAT: BEACON\n#PREFIX: ${prefix}\n#TARGET: ${target}\n#RELATION: ${relation}\n#MESSAGE: ${message}\n#X-OWN: <a> & "b"\n\n`;
    return header + links.map((tokens) => `${tokens.join("|")}\n`).join("");
  });

const HEAD_LINES = [
  "#FORMAT: BEACON",
  "#FORMAT: PND-BEACON",
  "#format: Beacon",
  "FORMAT: BEACON",
  "#FORMAT:",
  "#PREFIX: http://example.org/",
  "#PREFIX: https://d-nb.info/gnd/",
  "#PREFIX: http://d-nb.info/gnd",
  "#PREFIX:",
  " #prefix : http://example.org/{id}",
  "#TARGET http://example.com/{TARGET}",
  "#TARGET: http://example.com/?a=1",
  "#TARGET: example.com/{x} y",
  "#TARGET: http://example.com/#NAME: n",
  "#TAGRET: x",
  "#LINK: <http://example.org/r>",
  "#LINK: http://example.org/s",
  "#RELATION: describedby",
  "#RELATION: owl:sameAs",
  "#RELATION: http://example.org/{id}",
  "#ABOUT: www.example.org",
  "#MESSAGE: m",
  "#MESSAGE: {hits}\x01",
  "#NA\x02ME: MÃ¼ller",
  "#NAME: n",
  "#TIMESTAMP: 1770630444",
  "#TIMESTAMP: 01/02/2024",
  "#UPDATE: Daily",
  "#UPDATE: often",
  "#X y",
  "# comment",
  "#comment",
  "#",
  "A title",
  "",
  "",
  " ",
  "\x1A",
  "=======",
];

const LINK_PARTS = [
  "a",
  "b",
  "|",
  "|",
  "|",
  " ",
  "\t",
  ";",
  "#",
  "http://example.org/a",
  "118540238",
  "11850021x",
  "(DE-588)",
  "NULL",
  "\xA0",
  "\x98",
  "Ã¼",
  "\uFFFD",
  "😀",
  "\uFEFF",
  "%",
];

const messyLine = fc.oneof(
  joined(LINK_PARTS, 7),
  joined(LINK_PARTS, 2),
  fc.constantFrom(...HEAD_LINES),
);

/** Lines whose findings depend on their neighbours, or on the end of the file. */
export const neighbourLine = fc.constantFrom(
  "a1|One,",
  "a1|One,",
  "a2",
  "a3|Three|http://example.com/3",
  "and two",
  "and more|http://example.com/1",
  "|Two|http://example.com/2",
  "<br />",
  "Traceback (most recent call last):",
  "  main()",
  "# comment",
  "#TARGET: http://example.net/",
  "",
);

const lineEnd = fc.constantFrom("\n", "\n", "\r\n", "\r");

/** Text with all the mistakes that the rules know, in any mix. */
export const messyText = fc
  .tuple(
    fc.array(fc.constantFrom(...HEAD_LINES), { maxLength: 7 }),
    fc.array(messyLine, { maxLength: 7 }),
    lineEnd,
    fc.boolean(),
  )
  .map(([head, body, end, isClosed]) => [...head, ...body].join(end) + (isClosed ? end : ""));

const ROOT_ATTRIBUTES = [
  'xmlns="http://purl.org/net/example"',
  'prefix="https://d-nb.info/gnd/"',
  "target='http://example.com/?a&amp;b={id}'",
  'link="&lt;http://example.org/r&gt;"',
  'Name="MÃ¼ller"',
  'update="Daily"',
  'timestamp="20.10.2019"',
  'tagret="x"',
  'source="x"',
  'format="PND-BEACON"',
  'about="http://example.org/"',
];

const ELEMENTS = [
  '<link source="a"/>',
  '<link source="11850021x" traget="b" />',
  "<link id='a' label=\"l&#10;m\" xml:lang='de'/>",
  '<link target="t"\n description="d">a &amp; b</link>',
  '<link source="a|b&#x98;" annotation="😀"/>',
  "<link/>",
  "<!-- c -->",
  "<other/>",
  '<link source="http://example.org/a\xA0"></link>',
];

export const messyXml = fc
  .tuple(
    fc.shuffledSubarray(ROOT_ATTRIBUTES, { maxLength: 5 }),
    fc.array(fc.constantFrom(...ELEMENTS), { maxLength: 6 }),
    fc.constantFrom(" ", "\n  ", "\r\n"),
  )
  .map(
    ([attributes, elements, gap]) =>
      `${["<beacon", ...attributes].join(gap)}>${["", ...elements, "</beacon>"].join(gap)}`,
  );

export const messyDump = fc.oneof(
  { arbitrary: messyText, weight: 3 },
  { arbitrary: messyXml, weight: 1 },
);

export const typing = fc.oneof(
  joined([...LINK_PARTS, "\n", "\r", "<", '"', ">"], 4),
  messyLine.map((line) => `${line}\n`),
);

/** Noise, and dumps with some noise put in or their end cut off. */
export const anyBytes = fc.oneof(
  fc.uint8Array({ maxLength: 60 }),
  fc
    .tuple(
      messyDump,
      fc.uint8Array({ maxLength: 4 }),
      fc.nat(),
      fc.constantFrom("utf8", "latin1", "utf16le"),
      fc.boolean(),
    )
    .map(([text, noise, place, encoding, isCut]) => {
      const bytes = Buffer.from(text, encoding);
      const at = place % (bytes.length + 1);
      return Buffer.concat([
        bytes.subarray(0, at),
        noise,
        isCut ? Buffer.alloc(0) : bytes.subarray(at),
      ]);
    }),
);
