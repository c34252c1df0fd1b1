/** Every sentence has its German, and every translation its sentence. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { t, tn, useLanguage } from "../server/src/basics/language";

/** Which arguments of these functions are sentences. */
const SENTENCES = { t: [0], tn: [1, 2], translatable: [0] };

function sentencesIn(path) {
  const [found, glued] = [[], []];
  (function visit(node) {
    const name =
      ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text;
    for (const place of Object.hasOwn(SENTENCES, name) ? SENTENCES[name] : []) {
      const argument = node.arguments[place];
      if (ts.isStringLiteralLike(argument)) found.push(argument.text);
      else if (!/^[\w.]+$/.test(argument.getText()) && !path.endsWith("language.ts"))
        glued.push(`${path}: ${argument.getText()}`);
    }
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true));
  return { found, glued };
}

describe("the German", () => {
  let sentences, glued, translations;
  before(() => {
    const files = readdirSync(".")
      .filter((folder) => ["server", "client", "web"].includes(folder))
      .flatMap((folder) =>
        readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
      )
      .filter((path) => path.endsWith(".ts"))
      .map(sentencesIn);
    sentences = new Set(files.flatMap(({ found }) => found));
    glued = files.flatMap((file) => file.glued);
    translations = readdirSync("l10n/de").flatMap((name) =>
      Object.entries(JSON.parse(readFileSync(`l10n/de/${name}`, "utf8"))),
    );
  });
  afterEach(() => useLanguage());

  it("is asked for whole sentences only", () => assert.deepEqual(glued, []));

  it("lacks no sentence", () => {
    const translated = new Map(translations);
    assert.deepEqual(
      [...sentences].filter((sentence) => !translated.get(sentence)),
      [],
    );
  });

  it("has no translation that is unused, or that differs from another of its sentence", () => {
    const last = new Map(translations);
    assert.deepEqual(
      translations.filter(
        ([english, german]) => !sentences.has(english) || last.get(english) !== german,
      ),
      [],
    );
  });

  it("has the placeholders and the flags of each sentence", () => {
    const fixed = (text) =>
      [...new Set(text.match(/\{[^{}\s]+\}|(?<![\w-])--[a-z][a-z-]+/g))].sort().join();
    assert.deepEqual(
      translations.filter(([english, german]) => fixed(english) !== fixed(german)),
      [],
    );
  });

  it("writes numbers its way, and leaves a user's braces alone", () => {
    useLanguage("de_AT.UTF-8");
    assert.equal(tn(1234.5, "one", "{0} {1} {ID}", "{0}"), "1.234,5 {0} {ID}");
    useLanguage("dev");
    assert.equal(t("{0}", 1234), "1,234");
  });
});
