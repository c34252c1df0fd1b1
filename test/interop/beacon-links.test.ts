/** The specification's reference implementation, from npm, reads the text that we write. */
import { Parser } from "beacon-links";
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { convert, itEachDump, linksOf } from "./dumps";

const SEE_ALSO = "http://www.w3.org/2000/01/rdf-schema#seeAlso";

/**
 * Where beacon-links goes wrong, with a dump that shows it and a way around it: `inText` edits
 * what it gets to read, and `inUri` hides the difference in the links of both sides.
 */
const FAULTS = [
  {
    name: "stops at a field with a digit, a hyphen or an underscore in its name",
    example: "#X-REVISION: 7\n\nx:a\n",
    inText: (text) => text.replace(/^#[A-Z]+[\d_-][\w-]*:.*\n/gm, ""),
  },
  {
    name: "drops in silence a pattern that has other text in braces",
    example: "#TARGET: x:{Other}{ID}\n\nx:a\n",
    inText: (text) => text.replace(/^#TARGET:.*/m, escapeBraces),
    inUri: escapeBraces,
  },
  {
    name: "escapes a valid %XX again under {+ID}, against RFC 6570",
    example: "x:M%C3%BCller\n",
    inUri: (uri) => uri.replace(/%25(?=[\dA-F]{2})/gi, "%"),
  },
  {
    name: "leaves parentheses unescaped under {ID}, against RFC 6570",
    example: "#PREFIX: x:{ID}\n\n(a)\n",
    inUri: (uri) => uri.replaceAll("(", "%28").replaceAll(")", "%29"),
  },
  {
    name: "replaces a character above U+FFFF, such as an emoji, with U+FFFD twice",
    example: "x:😀\n",
    inUri: (uri) => uri.replace(/%F[0-4](%[\dA-F]{2}){3}/g, "%EF%BF%BD%EF%BF%BD"),
  },
  {
    name: "reads a registered link type as rdfs:seeAlso",
    example: "#RELATION: describedby\n\nx:a\n",
    inUri: (uri) => (uri === "describedby" ? SEE_ALSO : uri),
  },
];

function escapeBraces(text) {
  return text.replace(/\{(?!ID\})(\w+)\}/g, "%7B$1%7D");
}

async function assertSameLinks(dump, faults) {
  const edit = (text, way) => faults.reduce((text, fault) => fault[way]?.(text) ?? text, text);
  // The current format has no description, so neither has beacon-links.
  const spell = ({ source, target, relation, annotation }) =>
    [source, target, relation].map((uri) => edit(uri, "inUri")).concat(annotation);

  const [text, ours] = await Promise.all([convert(dump, "beacon"), linksOf(dump)]);
  const { links: theirs } = await Parser().parse(edit(text, "inText"));
  assert.equal(theirs.length, ours.length);
  theirs.forEach((link, index) => assert.deepEqual(spell(link), spell(ours[index])));
}

describe("beacon-links reads our text to the same links", () => {
  itEachDump((dump) => assertSameLinks(dump, FAULTS));

  describe("except that it", () => {
    for (const fault of FAULTS) {
      it(fault.name, async () => {
        const dump = { path: join(scratchFolder(), "fault.txt") };
        writeFileSync(dump.path, fault.example);
        await assert.rejects(assertSameLinks(dump, []));
        await assertSameLinks(dump, [fault]);
      });
    }
  });
});
