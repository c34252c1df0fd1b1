/** The client and its menus cannot import the table of formats, and so repeat its endings. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { INPUT_FORMATS } from "../../server/src/convert/formats";

const READ = [...new Set(INPUT_FORMATS.flatMap(({ endings }) => endings))].map((ending) =>
  ending.slice(1),
);
const allBut = (...left) => READ.filter((ending) => !left.includes(ending)).sort();

describe("the endings of sources", () => {
  it("are those of the client's file dialog", () => {
    const client = readFileSync("client/src/commands/source-file.ts", "utf8");
    const [, endings] = /ENDINGS =\s*"(.*?)"/.exec(client);
    assert.deepEqual(endings.split(" ").sort(), [...allBut("beacon"), "gz"].sort());
  });

  const { menus } = JSON.parse(readFileSync("package.json", "utf8")).contributes;
  const DUMPS = ["beacon", "txt", "xml"];

  const lists = Object.entries(menus).flatMap(([menu, items]) =>
    items
      .filter(({ when = "" }) => when.includes("csv"))
      .map(({ command, submenu, when }) => [`${command ?? submenu} in ${menu}`, when]),
  );

  it("decide where Import is offered", () => {
    assert.ok(lists.some(([name]) => name.startsWith("beacon.import ")));
  });

  for (const [name, when] of lists) {
    it(`are those of ${name}`, () => {
      const others = [...DUMPS, "bf", "gz", "xz", "bz2", "zip"];
      const endings = /\(([\w|]*csv[\w|]*)\)/.exec(when)[1].split("|");
      assert.deepEqual(
        endings.filter((ending) => !others.includes(ending)).sort(),
        allBut(...DUMPS),
      );
    });
  }
});
