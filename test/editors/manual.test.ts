import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { contributes } from "../../package.json";
import texts from "../../package.nls.json";

describe("docs/editors.md", () => {
  const manual = readFileSync("docs/editors.md", "utf8");

  it("has every setting with its default", () => {
    const rows = manual.matchAll(/^\| `(beacon\.\S+)` +\| `(\S+)`/gm);
    const settings = Object.entries(contributes.configuration.properties);
    assert.deepEqual(
      [...rows].map(([, name, value]) => [name, JSON.parse(value)]),
      settings.map(([name, setting]) => [name, setting.default]),
    );
  });

  it("has every command of the palette", () => {
    for (const { command, title: key } of contributes.commands) {
      const title = texts[key.slice(1, -1)];
      if (!command.startsWith("beacon.convertTo.")) assert.ok(manual.includes(`| ${title}`), title);
    }
  });
});
