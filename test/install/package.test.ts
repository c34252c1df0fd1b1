/** The npm package, installed into empty folders as users install it. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support/cli";
import { withLinks } from "../support/dumps";
import { assertShown, blocksIn } from "../support/manual";
import { startServer } from "../support/server";

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const SOURCES = {
  "the tarball": () => {
    const { root, list } = folderWith();
    run(".", "npm", "pack", "--pack-destination", root);
    return join(root, list()[0]);
  },
  "the git URL, at the last commit": () => `git+${pathToFileURL(resolve(".")).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`the package from ${name}`, () => {
    const { root, path } = folderWith({ "package.json": "{}" });
    const beacon = path("node_modules/.bin/beacon");

    before(() => {
      run(root, "npm", "install", source());
      cpSync("examples", path("examples"), { recursive: true });
    });

    it("brings no other package", () => {
      assert.deepEqual(
        readdirSync(path("node_modules")).filter((entry) => !entry.startsWith(".")),
        ["beacon-lsp"],
      );
    });

    it("has the editors' plug-ins", () => {
      const files = run(".", "git", "ls-files", "editors").trim().split("\n");
      assert.ok(files.includes("editors/emacs/beacon-mode.el"));
      for (const file of files)
        assert.ok(existsSync(path(`node_modules/beacon-lsp/${file}`)), file);
    });

    it("checks and converts", () => {
      assert.equal(
        run(root, beacon, "check", "examples/letters.txt"),
        "No problems in 1 file with 6 links.\n",
      );
      assert.match(
        run(root, beacon, "convert", "examples/people.xml", "--to", "turtle"),
        /118540238> rdfs:seeAlso/,
      );
    });

    it("serves a hover", async () => {
      const server = await startServer({ command: [beacon] });
      await server.open("untitled:a", withLinks("alice"));
      const hover = await server.request("textDocument/hover", {
        textDocument: { uri: "untitled:a" },
        position: { line: 4, character: 0 },
      });
      await server.stop();
      assert.match(hover.contents.value, /http:\/\/example\.com\/alice/);
    });

    it("runs the manual's library example", () => {
      writeFileSync(path("example.mjs"), blocksIn("docs/library.md", "js")[0]);
      assertShown(
        run(root, process.execPath, "example.mjs"),
        blocksIn("docs/library.md", "text")[0],
      );
    });

    it("has types", () => {
      const program =
        'import { read } from "beacon-lsp";\nconst name: string | undefined = (await read("")).fields.NAME;\n// @ts-expect-error\nread(1);\n';
      writeFileSync(path("typed.mts"), program);
      assert.equal(
        run(
          root,
          resolve("node_modules/.bin/tsc"),
          "--strict",
          "--noEmit",
          "--module",
          "nodenext",
          "typed.mts",
        ),
        "",
      );
    });
  });
}
