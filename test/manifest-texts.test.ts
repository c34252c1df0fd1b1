/** The manifest's texts, in both languages. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import german from "../package.nls.de.json";
import english from "../package.nls.json";

describe("the manifest's texts", () => {
  const manifest = readFileSync("package.json", "utf8");

  it("are all behind keys", () => {
    const { contributes, capabilities } = JSON.parse(manifest);
    const plain = [];
    JSON.stringify({ contributes, capabilities }, (key, value) => {
      if (/(title|label|descriptions?|altText)$/i.test(key))
        plain.push(...[value].flat().filter((text) => typeof text === "string" && text[0] !== "%"));
      return value;
    });
    assert.deepEqual([...new Set(plain)], ["BEACON"]);
  });

  it("lack no key and have no unused one, in either language", () => {
    const used = [...new Set(manifest.match(/(?<="%)[\w.-]+(?=%")/g))].sort();
    assert.deepEqual(Object.keys(english).sort(), used);
    assert.deepEqual(Object.keys(german).sort(), used);
  });

  it("are translated, with the same commands, placeholders and fields", () => {
    const fixed = (text) =>
      [...new Set(text.match(/\(command:.*?\)|\{\S+?\}|\*\*\w+\*\*/g))].sort().join();
    assert.deepEqual(
      Object.keys(english).filter(
        (key) => german[key] === english[key] || fixed(german[key]) !== fixed(english[key]),
      ),
      [],
    );
  });
});
