/** The manual says what the product does. */
import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { generatedFiles } from "../scripts/generate";
import { FORMATS } from "../server/src/convert/formats";
import { FIELDS } from "../server/src/format/fields";
import { BEACON, folderWith } from "./support/cli";
import { assertShown, blocksIn } from "./support/manual";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs").map((name) => `docs/${name}`),
];

describe("the manual", () => {
  for (const page of PAGES) {
    for (const block of blocksIn(page, "console")) {
      it(`${page}: ${block.split("\n")[0]}`, () => {
        const { root, path } = folderWith();
        cpSync("examples", path("examples"), { recursive: true });
        for (const [, command, shown] of block.matchAll(/^\$ beacon (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
          const { stdout, status } = spawnSync(
            `"${process.execPath}" "${BEACON}" ${command} 2>&1`,
            { cwd: root, shell: true, encoding: "utf8" },
          );
          assertShown(stdout, shown);
          assert.ok(status === 0 || command.includes("mistakes"), command);
        }
      });
    }
  }

  it("links only to files and headings that exist", () => {
    const anchorsIn = (path) =>
      [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\d _-]/gu, "")
          .replaceAll(" ", "-"),
      );
    for (const page of PAGES) {
      const links = readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)/g);
      for (const [, file, anchor] of links) {
        const target = file ? join(dirname(page), file) : page;
        assert.ok(existsSync(target), `${page}: ${file}`);
        if (anchor) assert.ok(anchorsIn(target).includes(anchor), `${page}: ${file}#${anchor}`);
      }
    }
  });

  it("names every field, format and option", () => {
    const named = (page, names) =>
      assert.deepEqual(
        names.filter((name) => !readFileSync(page, "utf8").includes(name)),
        [],
      );
    named(
      "docs/format.md",
      FIELDS.map(({ name }) => name),
    );
    named(
      "docs/conversions.md",
      FORMATS.flatMap(({ name, endings }) => [`\`${name}\``, ...endings]),
    );
    const help = ["check", "convert", "format"]
      .map((command) => execSync(`"${process.execPath}" "${BEACON}" ${command} --help`))
      .join("");
    named("docs/command-line.md", help.match(/--[a-z-]+/g));
  });

  it("has current copies of the tables (else: npm run generate)", async () => {
    for (const [path, text] of Object.entries(await generatedFiles()))
      assert.equal(readFileSync(path, "utf8"), text, path);
  });
});
