import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { version } from "../../package.json";
import { folderWith } from "../support/cli";

describe("a release", () => {
  it("is one folder, with a checksum for each file and the bundled libraries' licences", () => {
    const { root, list, read } = folderWith();
    execFileSync("npm", ["run", "release", "--", root]);
    const files = [
      "LICENSE",
      "LICENSES.txt",
      `beacon-lsp-${version}.tgz`,
      `beacon-lsp-${version}.vsix`,
      "beacon.html",
    ];
    assert.deepEqual(list(), [...files, "SHA256SUMS"].sort());
    const sum = (file) => `${createHash("sha256").update(read(file, null)).digest("hex")}  ${file}`;
    assert.deepEqual(read("SHA256SUMS").trim().split("\n").sort(), files.map(sum).sort());
    for (const library of ["saxes", "@e965/xlsx", "undici", "@codemirror/view"])
      assert.ok(read("LICENSES.txt").includes(`${library} (`), library);
  });

  it("is installed by the README's line as a copy, not as a link into the clone", () => {
    const { root, path } = folderWith();
    const [line] = /npm install --global [^#\n]*/.exec(readFileSync("README.md", "utf8"));
    execSync(`${line} --prefix "${root}"`);
    assert.equal(lstatSync(path("lib/node_modules/beacon-lsp")).isSymbolicLink(), false);
    assert.match(
      execSync(`"${path("bin/beacon")}" convert examples/Personen.xlsx --to jsonl 2>&1`).toString(),
      /118540238/,
    );
  });
});
