/** beacon-mode.el as Emacs's package manager sees it. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { version } from "../../package.json";
import { describeWith } from "../interop/programs";
import { folderWith } from "../support/cli";

const FILE = resolve("editors/emacs/beacon-mode.el");

describeWith(["emacs"], "the Emacs package", () => {
  const { root } = folderWith({ "links.txt": "#FORMAT: BEACON\n", "notes.txt": "# Notes\n" });

  function emacs(lisp) {
    const args = ["--batch", "--funcall", "package-initialize", "--eval", lisp];
    const env = { PATH: process.env.PATH, HOME: root };
    return spawnSync("emacs", args, { cwd: root, env, encoding: "utf8" });
  }

  function modeAndEglot(file) {
    return emacs(`(progn (find-file "${file}") (princ (list major-mode (featurep 'eglot))))`)
      .stdout;
  }

  it("installs without a warning, and then loads only for a dump", () => {
    const { status, stderr } = emacs(`(package-install-file "${FILE}")`);
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /^beacon-mode\.el:.*(Warning|Error)/m);
    assert.equal(modeAndEglot("notes.txt"), "(text-mode nil)");
    assert.equal(modeAndEglot("links.txt"), "(beacon-mode t)");
  });

  it("has the version of the npm package", () => {
    assert.equal(/^;; Version: (.*)/m.exec(readFileSync(FILE, "utf8"))[1], version);
  });
});
