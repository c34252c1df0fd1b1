import assert from "node:assert/strict";
import { hover } from "../../server/src/features/hover";
import { MARKDOWN, PLAIN_TEXT } from "../../server/src/features/markup";
import { GND_HEADER, inXml, withFields, withLinks } from "../support/dumps";
import { atCursor, textIn } from "../support/editor";

function hoverAt(marked, markup = MARKDOWN) {
  const { text, document, position } = atCursor(marked);
  const result = hover(document, position, markup);
  return result && { value: result.contents.value, marked: textIn(text, result.range) };
}

function checkHover(marked, ...expected) {
  it(`shows ${expected[0]}`, () =>
    expected.forEach((pattern) => assert.match(hoverAt(marked).value, pattern)));
}

describe("hover", () => {
  checkHover(
    withLinks("ali$0ce"),
    /\*\*Source token\*\* alice/,
    /\*\*Source:\*\* <http:\/\/example\.org\/alice>/,
    /\nTarget: <http:\/\/example\.com\/alice>/,
    /rdfs:seeAlso/,
  );
  checkHover(
    withLinks("a|No$0te|t"),
    /\*\*Annotation token/,
    /```html\n<a href="http:\/\/example\.com\/t">Note<\/a>/,
    /```turtle\n<http:\/\/example\.org\/a> rdfs:seeAlso/,
  );
  checkHover(withFields("", "u:a|http://x/$0"), /\*\*Target token/);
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
    /Target token\*\* t/,
    /example\.org\/b/,
  );

  it("marks the token under the cursor", () =>
    assert.equal(hoverAt(withLinks("😀| 😀$0x |t")).marked, "😀x"));

  it("has nothing for an empty line", () => assert.equal(hoverAt(withLinks("$0", "a")), null));

  it("keeps the author's text as text, and links only web and mail addresses", () => {
    const [prose] = hoverAt(
      withFields("", "u:a|[x](command:foo) <img src=x> http://y$0|command:foo"),
    ).value.split("```");
    assert.ok(prose.includes("Annotation:** \\[x\\]\\(command:foo\\) \\<img src=x\\> http\\://y"));
    assert.ok(prose.includes("Target: command:foo"));
  });

  it("falls back on plain text", () =>
    assert.match(
      hoverAt(withLinks("$0a_b"), PLAIN_TEXT).value,
      /\nSource: http:\/\/example\.org\/a_b\n/,
    ));
});
