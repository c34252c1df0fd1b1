import assert from "node:assert/strict";
import { inXml, placesOf, shortLinksOf, times, withLinks } from "../support/dumps";

describe("decoding", () => {
  const text = withLinks("a|Müller 😀");
  const littleEndian = (content) => Buffer.from(content, "utf16le");
  const encodings = {
    "UTF-8 with two marks": Buffer.from(`\uFEFF\uFEFF${text}`),
    "UTF-16LE without a mark": littleEndian(text),
    "UTF-16BE without a mark": littleEndian(text).swap16(),
    "UTF-16BE with a mark": littleEndian(`\uFEFF${text}`).swap16(),
  };
  for (const [name, bytes] of Object.entries(encodings)) {
    it(`reads ${name}`, async () => assert.deepEqual(await shortLinksOf(bytes), ["a|Müller 😀|a"]));
  }

  it("reports the first line that is not UTF-8, once", async () => {
    const lines = Buffer.from(withLinks(...times(5000, (index) => `ü${index}`)));
    const findings = await placesOf(Buffer.concat([lines, Buffer.from("a|xö\nb|ä\n", "latin1")]));
    assert.deepEqual(
      findings.map(({ code, line, column }) => [code, line, column]),
      [["encoding", 5005, 4]],
    );
  });

  it("counts the lines of XML that end in CR", async () => {
    const findings = await placesOf(
      Buffer.from(inXml('<link source="ü"/>').replaceAll("\n", "\r"), "latin1"),
    );
    assert.deepEqual(
      findings.map(({ code, line }) => [code, line]),
      [["encoding", 2]],
    );
  });

  it("honours an XML declaration, and an encoding that is given", async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-2"?>\n${inXml('<link source="a" annotation="\xB3"/>')}`;
    assert.deepEqual(await shortLinksOf(Buffer.from(xml, "latin1")), ["a|ł|a"]);
    assert.deepEqual(
      await shortLinksOf(Buffer.from(withLinks("a|\xB3"), "latin1"), { encoding: "iso-8859-2" }),
      ["a|ł|a"],
    );
  });

  it("keeps characters whole in XML that is one long line", async () => {
    const links = times(40_000, (index) => `<link source="${index}" annotation="ü€😀ü€😀"/>`);
    const read = await shortLinksOf(Buffer.from(inXml(links.join(""))));
    assert.deepEqual(new Set(read.map((link) => link.split("|")[1])), new Set(["ü€😀ü€😀"]));
  });
});
