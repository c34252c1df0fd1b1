/** In German the same is found at the same places, and nothing of it is said in English. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { t, useLanguage } from "../../server/src/basics/language";
import { Tally } from "../../server/src/checker/tally";
import { fieldInfo, UPDATE_PERIODS } from "../../server/src/format/fields";
import { placeOf, summaryOf } from "../../server/src/jobs/findings";
import { PROBE_RULES } from "../../server/src/rules/probe/table";
import { RULES } from "../../server/src/rules/table";
import { findingsOf, GND_HEADER, gndNumber, inXml, withFields } from "../support/dumps";

/** Words that German lacks. Quotes are the author's text, and so are left out. */
const ENGLISH =
  /(?<![\p{L}\d/+-])(?:the|this|is|are|it|its|a|and|or|not|no|of|to|has|have|with|write|remove|add|make|keep|most|number|character|value|unclosed|unexpected)(?![\p{L}\d-])|[”]/iu;
const isEnglish = (text) => ENGLISH.test(text.replace(/„[^“]*“/g, ""));

async function findingsIn(language, content) {
  useLanguage(language);
  return (await findingsOf(content)).map((finding) => {
    const { message, ...place } = placeOf(finding);
    const fixes = finding.fixes?.() ?? [];
    return {
      facts: { ...place, fixes: fixes.map(({ kind, edits }) => ({ kind, edits })) },
      texts: [message, ...fixes.map(({ title }) => title)],
    };
  });
}

const SHARING_A_CAUSE = withFields(
  ...GND_HEADER,
  ...Array.from({ length: 1200 }, (_, index) => `(DE-588)${gndNumber(index)}`),
);

const DUMPS = [
  ...RULES.filter((rule) => !PROBE_RULES.includes(rule)).map(({ code, doc: { wrong } }) => [
    code,
    () => (typeof wrong === "string" ? wrong : wrong.content()),
  ]),
  ...readdirSync("test/faults")
    .filter((name) => name.endsWith(".txt"))
    .map((name) => [name, () => readFileSync(`test/faults/${name}`)]),
  ["a cause that most links share", () => SHARING_A_CAUSE],
  ["other XML", () => "<rss><channel/></rss>"],
  ["XML that is nested too deep", () => inXml("<x>".repeat(70))],
  ...[
    '<link source="a"><link source="b"/>',
    '<link source="a" source="b"/>',
    '<link source="a&nbsp;"/>',
    '<link source="a" x:y="b"/>',
    "<link source/>",
  ].map((link) => [link, () => inXml(link)]),
];

describe("findings in German", () => {
  afterEach(() => useLanguage());

  for (const [name, content] of DUMPS) {
    it(name, async () => {
      const english = await findingsIn("en", content());
      const german = await findingsIn("de", content());
      assert.deepEqual(
        german.map(({ facts }) => facts),
        english.map(({ facts }) => facts),
      );
      const untranslated = new Set(english.flatMap(({ texts }) => texts));
      assert.deepEqual(
        german
          .flatMap(({ texts }) => texts)
          .filter((text) => untranslated.has(text) || isEnglish(text)),
        [],
      );
    });
  }

  it("says once what most links share", async () => {
    const [{ texts }, ...others] = await findingsIn("de", SHARING_A_CAUSE);
    assert.match(texts[0], /^Die meisten Links \(1\.000 der ersten 1\.000\) haben das Kürzel/);
    assert.match(texts[1], /^\w+ schreiben \(ändert auch das Ziel\), ebenso in allen Links$/);
    assert.deepEqual(others, []);
  });

  it("describes each rule", () => {
    useLanguage("de");
    assert.deepEqual(
      RULES.filter(({ doc }) => t(doc.when) === doc.when),
      [],
    );
  });

  it("names each value of UPDATE, in both languages", () => {
    for (const language of ["en", "de"]) {
      useLanguage(language);
      assert.match(t(fieldInfo("UPDATE").meaning), new RegExp(UPDATE_PERIODS.join(".+")));
    }
  });

  it("counts them", () => {
    useLanguage("de");
    const tally = new Tally(0);
    assert.equal(summaryOf(tally), "Keine Probleme");
    tally.count(RULES[0], "warning", 1200);
    tally.count(RULES[0], "hint", 1);
    assert.equal(summaryOf(tally), "1.200 Warnungen, 1 Hinweis");
  });
});
