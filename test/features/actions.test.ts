import assert from "node:assert/strict";
import { plannedEdits, quickFixes, sourceActions } from "../../server/src/features/code-actions";
import { finish } from "../../server/src/basics/work";
import { DocumentCheck } from "../../server/src/checker/document-check";
import { holds, soundDump } from "../support/arbitraries";
import {
  GND_HEADER,
  gndNumber,
  inXml,
  lines,
  linksOf,
  times,
  withFields,
  withLinks,
} from "../support/dumps";
import { atCursor, edited } from "../support/editor";

function actionsAt(marked) {
  const { text, document, position } = atCursor(marked.includes("$0") ? marked : `$0${marked}`);
  const review = finish(new DocumentCheck(document).run({}, 51));
  const actions = [
    ...quickFixes(review, { start: position, end: position }, ""),
    ...sourceActions(review),
  ];
  return actions.map(({ title, edits, plan }) => ({
    title,
    apply: () => edited(text, edits ?? finish(plannedEdits(document, review, plan, {}))),
  }));
}

const applied = (title, marked) =>
  actionsAt(marked)
    .find((action) => action.title.includes(title))
    .apply();

function checkAction(title, marked, expected) {
  it(`${title}: ${JSON.stringify(marked.slice(-40))}`, () =>
    assert.equal(applied(title, marked), expected));
}

describe("code actions", () => {
  const repeats = times(3000, () => "a");
  checkAction("Write daily", "#UPDATE: Da$0ily\n", "#UPDATE: daily\n");
  checkAction(
    "Write daily",
    "#FORMAT: BEACON\n$0#UPDATE: Daily\n",
    "#FORMAT: BEACON\n#UPDATE: daily\n",
  );
  checkAction("Remove the duplicate", withLinks(...repeats, "$0a"), withLinks(...repeats));
  checkAction(
    "Fix all of this kind (link-duplicate, 3,000 in the file)",
    withLinks(...repeats, "$0a", "# c"),
    withLinks("a", "# c"),
  );
  checkAction(
    "Apply all safe fixes",
    withLinks(...repeats, "b|||t", "b||t", "|x"),
    withLinks("a", "b||t", "|x"),
  );
  checkAction(
    "likewise in all links",
    withFields(
      ...GND_HEADER,
      `$0${times(20, (index) => `(DE-588)${gndNumber(index)}`).join("\n")}`,
      "11850021x",
    ),
    withFields(...GND_HEADER, ...times(20, gndNumber), "11850021x"),
  );
  checkAction(
    "Sort",
    withLinks("b10", "# c", "#x", "b9|n", "a"),
    withLinks("a", "# c", "b9|n", "b10", "#x"),
  );
  checkAction(
    "Sort",
    withLinks("13899837X", "100001688", "10000167X", "100001679", "4711-X"),
    withLinks("4711-X", "100001679", "10000167X", "100001688", "13899837X"),
  );
  checkAction(
    "Sort",
    inXml('<link source="b"/><link source="a"/>'),
    inXml('<link source="a"/><link source="b"/>'),
  );
  checkAction(
    "Upgrade",
    lines("#TARGET: u:{TARGET}", "#FORMAT: PND-BEACON", "#LINK: <u:r>", "", "118540238|||t"),
    withFields(
      "#PREFIX: http://d-nb.info/gnd/",
      "#TARGET: u:{ID}",
      "#RELATION: u:r",
      "",
      "118540238||t",
    ),
  );
  checkAction(
    "Expand",
    withLinks("a|n", "# c"),
    withFields("", "http://example.org/a|n|http://example.com/a", "# c"),
  );
  checkAction(
    "Abbreviate",
    lines("http://x/1|http://y/1.html", "http://x/2|http://y/2.html"),
    lines("#PREFIX: http://x/{ID}", "#TARGET: http://y/{ID}.html", "", "1", "2"),
  );

  it("sets TIMESTAMP", () => {
    assert.match(
      applied("Set TIMESTAMP", "#TIMESTAMP: old\n"),
      /^#TIMESTAMP: \d{4}-\d\d-\d\dT[\d:+Z-]+\n$/,
    );
    assert.match(applied("Set TIMESTAMP", inXml("")), /com\/" timestamp="\d{4}-/);
  });

  it("offers no upgrade for a current dump", () =>
    assert.ok(!actionsAt(withLinks("a")).some(({ title }) => title.startsWith("Upgrade"))));

  it("refuses to abbreviate where a link would change", () => {
    assert.throws(() => applied("Abbreviate", lines("u:a|l|d|http://y/1", "u:b|l|d|http://y/2")), {
      line: 0,
      message: /would change/,
    });
  });

  for (const title of ["Expand", "Abbreviate"]) {
    it(`${title} in place keeps the links`, () =>
      holds(200, soundDump, async (text) =>
        assert.deepEqual(await linksOf(applied(title, text)), await linksOf(text)),
      )).timeout(0);
  }
});
