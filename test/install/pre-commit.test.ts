/** The hook, installed by pre-commit from this repository's last commit. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describeWith } from "../interop/programs";
import { folderWith } from "../support/cli";

const SOUND = readFileSync("examples/letters.txt", "utf8");
const FAULTY = SOUND.replace("{ID}", "{TargetID}");

describeWith(["pre-commit", "git"], "the pre-commit hook", () => {
  const { root, path, read } = folderWith();
  const env = { ...process.env, PRE_COMMIT_HOME: folderWith().root };
  const revision = spawnSync("git", ["rev-parse", "HEAD"], { encoding: "utf8" }).stdout.trim();

  function run(command, ...args) {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: root,
      env,
      encoding: "utf8",
    });
    return { status, output: stdout + stderr };
  }

  /** Stages just these files, and runs the hook with these options. */
  function runHook(files, options = {}) {
    const hooks = [{ id: "beacon-check", ...options }];
    const repos = [{ repo: pathToFileURL(resolve(".")).href, rev: revision, hooks }];
    const all = { ...files, ".pre-commit-config.yaml": JSON.stringify({ repos }) };
    for (const [name, text] of Object.entries(all)) writeFileSync(path(name), text);
    run("git", "read-tree", "--empty");
    run("git", "add", ...Object.keys(all));
    return run("pre-commit", "run");
  }

  before(() => run("git", "init"));

  it("passes a sound dump, and leaves other text alone", () => {
    const { status, output } = runHook({ "beacon.txt": SOUND, "notes.txt": FAULTY });
    assert.match(output, /^beacon check\.+Passed$/m);
    assert.equal(status, 0);
  });

  it("stops a faulty dump, and names the place", () => {
    const { status, output } = runHook({ "links.beacon": FAULTY });
    assert.match(output, /links\.beacon:\d+:\d+.*\{TargetID\}/);
    assert.equal(status, 1);
  });

  it("takes other names and flags", () => {
    const files = { "gnd.txt": `#UPDATE: Daily\n${SOUND.replace(/^#UPDATE.*\n/m, "")}` };
    const { output } = runHook(files, { files: "\\.txt$", args: ["--fix"] });
    assert.match(output, /files were modified by this hook/);
    assert.match(read("gnd.txt"), /^#UPDATE: daily$/m);
  });
});
