/** Files, pipes and terminals. */
import assert from "node:assert/strict";
import { lstatSync, symlinkSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { findProgram } from "../../scripts/vscode/programs";
import { BEACON, folderWith } from "../support/cli";
import { parseJsonLines, times, withFields, withLinks } from "../support/dumps";

const DUMP = withLinks("a");
const BROKEN = withFields("#TARGET: http://x/{X}", "", "u:a");

describe("convert -o", () => {
  for (const [device, redirection] of [
    ["/dev/stdout", ">>"],
    ["/dev/fd/3", "3>>"],
  ]) {
    it(`${device} appends where the shell does`, () => {
      const folder = folderWith({ a: DUMP, all: "before\n" });
      folder.shell(`beacon convert a --to beacon -o ${device} ${redirection} all`);
      assert.equal(folder.read("all"), `before\n${DUMP}`);
    });
  }

  it("never appends to its input", () => {
    const folder = folderWith({ a: DUMP });
    assert.deepEqual(
      [folder.shell("beacon convert a --to csv >> a").status, folder.read("a")],
      [2, DUMP],
    );
  });

  it("writes through a symbolic link to a file that is not there yet", () => {
    const folder = folderWith({ a: DUMP, "d/keep": "" });
    symlinkSync("d/new.txt", folder.path("link.txt"));
    folder.run("convert a -o link.txt");
    assert.deepEqual(
      [lstatSync(folder.path("link.txt")).isSymbolicLink(), folder.read("d/new.txt")],
      [true, DUMP],
    );
  });

  it("packs a .gz file, and makes none that it cannot pack", () => {
    const folder = folderWith({ a: DUMP });
    folder.run("convert a -o b.txt.gz");
    assert.equal(gunzipSync(folder.read("b.txt.gz", null)).toString(), DUMP);
    assert.equal(folder.run("convert a --to beacon -o b.txt.xz").status, 2);
    assert.deepEqual(folder.list(), ["a", "b.txt.gz"]);
  });
});

describe("when the reader of a pipe has gone", () => {
  it("check goes on, and fails for a later file", () => {
    const folder = folderWith({
      "d/a.txt": withLinks(...times(5000, () => "a")),
      "d/b.txt": BROKEN,
    });
    assert.equal(folder.shell("beacon check --all d | head -1; exit ${PIPESTATUS[0]}").status, 1);
  });

  it("a strict conversion does not pass", () => {
    const folder = folderWith({ a: withLinks(...times(30_000, String), "#NAME: late") });
    assert.equal(
      folder.shell("beacon convert --strict a --to csv | head -1; exit ${PIPESTATUS[0]}").status,
      1,
    );
  });

  it("format --write does all files", () => {
    const folder = folderWith(
      Object.fromEntries(times(20, (index) => [`d/${index}.txt`, `${DUMP} b`])),
    );
    assert.equal(
      folder.shell("beacon format --write d 2>&1 | true; exit ${PIPESTATUS[0]}").status,
      0,
    );
    assert.equal(folder.run("format --check d").status, 0);
  });
});

describe("a file that is not read to its end", () => {
  it("does not pass, even with the rule off", () => {
    const folder = folderWith({ a: DUMP + withFields("#TARGET: x:", "", "a") });
    const { stderr, status } = folder.run("check --rule dump-joined=off a");
    assert.deepEqual(
      [stderr, status],
      ["a:6: The rest of the file could not be checked (dump-joined).\n", 1],
    );
  });
});

describe("a directory", () => {
  it("stands for dumps behind links and under any name, each once", () => {
    const folder = folderWith({
      "elsewhere/x": BROKEN,
      "d/a.bf": "# A note\n".repeat(12) + BROKEN,
      "d/README.txt": `Like this:\n${BROKEN}`,
      "d/template": `${BROKEN}<?php`,
      "d/a.bf.bak": BROKEN,
      "d/make.py": `print("""\n${BROKEN}""")`,
    });
    const raw = (name) =>
      Buffer.concat([Buffer.from(folder.path("d/")), Buffer.from(name, "latin1")]);
    writeFileSync(raw("für.txt"), "Notes");
    writeFileSync(raw("ö.txt"), withFields("#UPDATE: Daily", "", "u:a"));
    const links = { "b.txt": "../elsewhere/x", "c.txt": "a.bf", loop: ".", "gone.jpg": "nothing" };
    for (const [name, to] of Object.entries(links)) symlinkSync(to, folder.path(`d/${name}`));
    const { stdout, stderr, status } = folder.run("check --fix --format jsonl d");
    assert.deepEqual(
      [[...new Set(parseJsonLines(stdout).map(({ file }) => file))], status],
      [["d/a.bf", "d/b.txt"], 1],
    );
    assert.equal(stderr, "d/\uFFFD.txt: Mended 1 problem.\n");
  });

  it("fails for what may be a dump and cannot be read, and still checks the others", () => {
    const folder = folderWith({ "d/b.txt": DUMP });
    symlinkSync("nothing", folder.path("d/a.txt"));
    const { stdout, stderr, status } = folder.run("check d");
    assert.match(stderr + stdout, /Cannot read d\/a\.txt.*\nNo problems in 1 file/);
    assert.equal(status, 2);
  });
});

describe("what a terminal or a log would obey", () => {
  it("does not come from a file's name", () => {
    const folder = folderWith({ "d/\x1B[31m\x9B.txt": `${BROKEN}u:a \n` });
    for (const args of [
      "check",
      "check --diff",
      "check --format github",
      "check --format jsonl",
      "format --check",
    ]) {
      const { stdout, stderr } = folder.run(`${args} d`);
      assert.match(stdout, /31m/);
      assert.doesNotMatch(stdout + stderr, /[\x1B\x9B]/, args);
    }
  });

  it("does not come from a file's lines (skipped without the program script)", function () {
    if (process.platform !== "linux" || !findProgram("script")) this.skip();
    const folder = folderWith({ a: withLinks("a|\x1B]0;title\x07") });
    for (const args of ["check --diff", "format"]) {
      const { stdout } = folder.shell(
        `script -qc '"${process.execPath}" "${BEACON}" ${args} a' /dev/null`,
      );
      assert.match(stdout, /a\|\uFFFD\]0;title\uFFFD/);
    }
  });

  it("does not reach GitHub's runner", () => {
    const line = "::stop-commands::x|##[error]y";
    const { stdout } = folderWith({ a: withLinks(line, line) }).run("check a");
    assert.match(stdout, /stop-commands/);
    assert.doesNotMatch(stdout, /^\s*::|##\[/m);
  });
});

describe("annotations for GitHub", () => {
  it("put errors first, and each rule's first finding before any second", () => {
    const folder = folderWith({
      "d/a.txt": withLinks(...times(13, () => "a"), "|b"),
      "d/b.txt": BROKEN,
    });
    const { stdout, stderr } = folder.run("check --format github d");
    assert.deepEqual(stdout.match(/(?<=title=)[a-z-]+/g), [
      "pattern-invalid",
      "link-no-source",
      ...times(12, () => "link-duplicate"),
    ]);
    assert.match(stderr, /1 error, 13 warnings\. GitHub marks only the first 10/);
  });
});
