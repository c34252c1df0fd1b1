import assert from "node:assert/strict";
import { completion } from "../../server/src/features/completion";
import { CURRENT_FIELDS } from "../../server/src/format/fields";
import { codesOf, withLinks } from "../support/dumps";
import { atCursor, edited } from "../support/editor";

function itemsAt(marked, snippets = false) {
  const { document, position } = atCursor(marked);
  return completion(document, position, { snippets, now: new Date(2026, 2, 1, 12) });
}

function checkCompletion(marked, label, expected) {
  it(`completes ${JSON.stringify(marked)} with ${label}`, () => {
    const item = itemsAt(marked).find((item) => item.label === label);
    assert.equal(edited(atCursor(marked).text, [item.textEdit]), expected);
  });
}

describe("completion", () => {
  checkCompletion("#FORMAT: BEACON\n#$0\n\na", "PREFIX", "#FORMAT: BEACON\n#PREFIX: \n\na");
  checkCompletion("#FORMAT: BEACON\n\n#ta$0", "TARGET", "#FORMAT: BEACON\n\n#TARGET: ");
  checkCompletion("#FORMAT: BEACON\n$0\n\na", "NAME", "#FORMAT: BEACON\n#NAME: \n\na");
  checkCompletion("#NA$0EM: n", "NAME", "#NAME: n");
  checkCompletion("#UPDATE:$0", "daily", "#UPDATE: daily");
  checkCompletion("#UPDATE: we$0ak", "weekly", "#UPDATE: weekly");
  checkCompletion("#TIMESTAMP: $0", "2026-03-01", "#TIMESTAMP: 2026-03-01");
  checkCompletion("#PREFIX: gn$0", "GND", "#PREFIX: https://d-nb.info/gnd/{ID}");
  checkCompletion("#RELATION: $0", "owl:sameAs", "#RELATION: http://www.w3.org/2002/07/owl#sameAs");
  checkCompletion(
    "#ANNOTATION: $0",
    "rdfs:label",
    "#ANNOTATION: http://www.w3.org/2000/01/rdf-schema#label",
  );
  checkCompletion("#TARGET: http://x/{$0}.html", "{+ID}", "#TARGET: http://x/{+ID}.html");
  checkCompletion("#TARGET: http://x/$0", "{ID}", "#TARGET: http://x/{ID}");
  checkCompletion('<beacon\n  name="a > b" so$0>', "source", '<beacon\n  name="a > b" source="">');
  checkCompletion('<beacon update="$0"/>', "daily", '<beacon update="daily"/>');
  checkCompletion(
    '<beacon>\n<link source="a" $0\n</beacon>',
    "target",
    '<beacon>\n<link source="a" target=""\n</beacon>',
  );

  checkCompletion("<beacon>\n<li$0\n</beacon>", "link", '<beacon>\n<link source=""/>\n</beacon>');
  checkCompletion("<beacon><$0></beacon>", "link", '<beacon><link source=""/></beacon>');
  checkCompletion(
    '<b:beacon xmlns:b="http://purl.org/net/beacon">\n<$0',
    "b:link",
    '<b:beacon xmlns:b="http://purl.org/net/beacon">\n<b:link source=""/>',
  );

  it("offers no link above the root, or within a finished tag", () => {
    for (const text of ["<!-- -->\n<$0\n<beacon>", '<beacon><li$0nk source="a"/>', "<beacon></$0"])
      assert.deepEqual(itemsAt(text), [], text);
  });

  it("offers every current field, with a meaning that fits beside its name", () => {
    const items = itemsAt("#X: 1\n#$0");
    assert.deepEqual(
      items.map(({ label }) => label).sort(),
      CURRENT_FIELDS.map(({ name }) => name).sort(),
    );
    for (const { labelDetails } of items) assert.match(labelDetails.description, /^.{10,32}$/);
  });

  it("leaves out the fields that are given, and explains the others", () => {
    const items = itemsAt("#PREFIX: u:\n#$0\n#LINK: u:r");
    assert.deepEqual(items.map(({ label }) => label).slice(0, 4), [
      "FORMAT",
      "TARGET",
      "NAME",
      "INSTITUTION",
    ]);
    assert.ok(items.every(({ documentation }) => documentation.length > 20));
    assert.deepEqual(
      itemsAt('<beacon><link $0 source="a" target="t"/>').map(({ label }) => label),
      ["annotation"],
    );
  });

  it("offers a whole header in an empty file", async () => {
    const codes = await codesOf(itemsAt("$0")[0].textEdit.newText);
    assert.deepEqual([...new Set(codes)], ["template-unfilled", "no-links"]);
    assert.match(
      itemsAt("#$0", true)[0].textEdit.newText,
      /#PREFIX: \$\{1:https:\/\/d-nb\.info\/gnd\/\{ID\\\}\}/,
    );
  });

  it("takes a position past the end of a line, or of the text, for that end", () => {
    const { document, position } = atCursor("#UPDATE: we$0");
    const at = (position) => completion(document, position, { snippets: false, now: new Date() });
    assert.deepEqual(at({ line: 0, character: 9999 }), at(position));
    assert.deepEqual(at({ line: 7, character: 0 }), at(position));
    assert.deepEqual(at(position)[0].textEdit.range.end, position);
  });

  it("offers nothing on link lines", () => {
    for (const line of ["a$0", "a|$0", "a\n#$0", "#fragment$0", "a\n$0"])
      assert.deepEqual(itemsAt(withLinks(line)), [], line);
  });
});
