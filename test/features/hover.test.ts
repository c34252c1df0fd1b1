import assert from "node:assert/strict";
import { hover } from "../../server/src/features/hover";
import { MARKDOWN, PLAIN_TEXT } from "../../server/src/features/markup";
import { settingsOf } from "../../server/src/lsp/settings";
import { GND_HEADER, inXml, withFields, withLinks } from "../support/dumps";
import { atCursor, textIn } from "../support/editor";

function hoverAt(marked, markup = MARKDOWN, settings = settingsOf()) {
  const { text, document, position } = atCursor(marked);
  const result = hover(document, position, markup, settings);
  return result && { value: result.contents.value, marked: textIn(text, result.range) };
}

function checkHover(marked, ...expected) {
  it(`shows ${expected[0]}`, () =>
    expected.forEach((pattern) => assert.match(hoverAt(marked).value, pattern)));
}

describe("hover", () => {
  it("shows a usual link in two lines", () =>
    assert.equal(
      hoverAt(withLinks("ali$0ce|Alice")).value,
      "**Source:** <http://example.org/alice>  \nTarget: <http://example.com/alice>",
    ));

  it("shows HTML and RDF if the setting asks for them", () => {
    const { value } = hoverAt(withLinks("a|No$0te|t"), MARKDOWN, settingsOf({ hover: "full" }));
    assert.match(value, /```html\n<a href="http:\/\/example\.com\/t">Note<\/a>/);
    assert.match(value, /```turtle\n<http:\/\/example\.org\/a> rdfs:seeAlso/);
  });

  checkHover(withFields("", "u:a|http://x/$0"), /\*\*Target:/);
  checkHover(
    withFields("#RELATION: http://r/{ID}", "", "u:a$0|likes"),
    /Relation: <http:\/\/r\/likes>/,
  );
  checkHover(withFields("#MESSAGE: Hi", "", "u:a$0"), /Annotation: Hi \(from MESSAGE\)/);
  checkHover(withLinks("a$0|l|d|http://t"), /Description: d \(only the form of 2012/);
  checkHover(withFields("#FE$0ED: http://x/b.txt"), /Open: <http:\/\/x\/b\.txt>/);
  checkHover(withFields(...GND_HEADER, "1185$040238"), /118540238> \(GND\)/);
  checkHover(withFields("#REL$0ATION: u:r"), /What the links mean/, /Default: <http:.*seeAlso>/);
  checkHover(
    withLinks("a||t").replace("TARGET", "TAR$0GET"),
    /first link's target: <http:\/\/example\.com\/t>/,
  );
  checkHover(
    withFields("", "u:a|http://x/?a&b=(it's)$0"),
    /\]\(http:\/\/x\/\?a\\&b=\\\(it's\\\)\)/,
  );
  checkHover(withFields("#X-$0OWN: 1"), /not a BEACON field/);
  checkHover(
    inXml('<link source="a"/><link source="b" target="$0t"/>'),
    /\*\*Target:\*\* <http:\/\/example\.com\/t>/,
    /example\.org\/b/,
  );

  it("marks the token under the cursor", () =>
    assert.equal(hoverAt(withLinks("😀| 😀$0x |t")).marked, "😀x"));

  it("has nothing for an empty line", () => assert.equal(hoverAt(withLinks("$0", "a")), null));

  it("keeps the author's text as text, and links only web and mail addresses", () => {
    const prose = hoverAt(
      withFields("#MESSAGE: [x](command:foo) <img src=x> http://y", "", "u:a$0||command:foo"),
    ).value;
    assert.ok(prose.includes("Annotation: \\[x\\]\\(command:foo\\) \\<img src=x\\> http\\://y"));
    assert.ok(prose.includes("Target: command:foo"));
  });

  it("falls back on plain text", () =>
    assert.match(
      hoverAt(withLinks("$0a_b"), PLAIN_TEXT).value,
      /^Source: http:\/\/example\.org\/a_b\n/,
    ));
});
