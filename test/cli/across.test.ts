import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { BEACON, folderWith } from "../support/cli";
import { parseJsonLines, SEE_ALSO, times, withLinks } from "../support/dumps";
import { blocksIn } from "../support/manual";

const numbers = (count) => withLinks(times(count, String).join("\n"));
const LINK = { source: "http://example.org/a", target: "http://example.com/a", relation: SEE_ALSO };
const FILES = {
  "a.txt": withLinks("a"),
  "b.txt": withLinks("a|n"),
  "all.txt": numbers(10_000),
  "most.txt": numbers(9943),
  "empty.txt": "",
  "page.txt": "<!DOCTYPE html><html>",
  "cut.zip": zipSync({ "a.txt": Buffer.from(numbers(10_000)) }).subarray(0, 500),
  "cut.gz": gzipSync(numbers(10_000)).subarray(0, -100),
};

function checkExit(args, status, message = /^$/) {
  it(`ends “${args}” with ${status}`, () => {
    const run = folderWith(FILES).run(args);
    assert.match(run.stderr, message);
    assert.equal(run.status, status);
  });
}

/** `beacon` stands for the built command. */
function shell({ root }, line) {
  const script = `beacon() { "${process.execPath}" "${BEACON}" "$@"; }; set -o pipefail; ${line}`;
  return spawnSync("bash", ["-c", script], { cwd: root, encoding: "utf8" });
}

describe("beacon diff", () => {
  checkExit("diff a.txt a.txt", 0);
  checkExit("diff a.txt b.txt", 1);
  checkExit("diff all.txt most.txt --max-removed 0.57", 0);
  checkExit("diff all.txt most.txt --max-removed 0.56%", 1, /57 of 10,000 sources \(0.57%\)/);
  checkExit("diff all.txt empty.txt --max-removed 99", 1, /100%/);
  checkExit("diff empty.txt all.txt --max-removed 0", 0);
  checkExit("diff all.txt cut.gz --max-removed 100", 2, /^cut.gz: .*cut off/);
  checkExit("diff page.txt page.txt", 2, /not-beacon/);
  checkExit("diff none.txt gone.txt", 2, /none.txt.*\n.*gone.txt/);
  checkExit("diff a.txt b.txt --max-removed five", 2, /percentage/);
  checkExit("diff - -", 2, /Only one/);

  it("prints only links as JSON lines, from a pipe too", () => {
    const { stdout } = folderWith(FILES).run("diff - b.txt --format jsonl", {
      input: FILES["a.txt"],
    });
    assert.deepEqual(parseJsonLines(stdout), [
      { ...LINK, annotation: "", change: "removed" },
      { ...LINK, annotation: "n", change: "added" },
    ]);
  });

  it("keeps its verdict when the reader leaves early", () => {
    const run = shell(
      folderWith(FILES),
      "beacon diff a.txt <(cat all.txt) --format jsonl | head -1",
    );
    assert.deepEqual([run.status, run.stderr, parseJsonLines(run.stdout).length], [1, "", 1]);
  });
});

describe("beacon lookup", () => {
  checkExit("lookup a a.txt", 0);
  checkExit("lookup z a.txt", 1, /No link was found for “z”/);
  checkExit("lookup z page.txt a.txt", 2, /not-beacon/);
  checkExit("lookup a cut.zip", 2, /^cut\.zip: error/);
  checkExit("lookup - -", 2, /not both/);

  it("takes many identifiers, and goes on after files that cannot be read", () => {
    const { status, stdout } = folderWith(FILES).run(
      "lookup - none.txt page.txt a.txt ./a.txt all.txt --format jsonl",
      { input: "\uFEFFa\r\n\r\nhttp://example.org/7\r\nz" },
    );
    const [first, ...rest] = parseJsonLines(stdout);
    assert.deepEqual(first, {
      ...LINK,
      annotation: "",
      label: "example.com",
      file: "a.txt",
      line: 5,
    });
    assert.deepEqual([status, rest.map(({ line }) => line)], [2, [12]]);
  });

  it("prints no name or text that a terminal would obey", () => {
    const folder = folderWith({ "\x1B[2J\x9B.txt": withLinks("a|\u202E##[error]") });
    assert.equal(
      folder.run("lookup a .").stdout,
      "\uFFFD[2J\uFFFD.txt:5: example.com: http://example.org/a → http://example.com/a “\uFFFD##\\[error]”\n",
    );
    assert.match(folder.run("lookup a . --format jsonl").stdout, /"\\u001b\[2J\\u009b.txt"/);
  });
});

describe("beacon merge", () => {
  checkExit("merge a.txt", 2, /Name the format/);
  checkExit("merge a.txt b.txt -o b.txt", 2, /b.txt is an input/);
  checkExit("merge . -o b.txt", 2, /b.txt is an input/);

  it("names files that cannot be read, and writes the others unless it is strict", () => {
    const folder = folderWith(FILES);
    for (const [bad, status] of [
      ["cut.gz", 1],
      ["none.txt", 2],
    ]) {
      assert.equal(folder.run(`merge ${bad} a.txt --strict -o strict.csv`).status, status);
      assert.equal(folder.run(`merge ${bad} -o strict.csv`).status, status);
      const run = folder.run(`merge ${bad} - --to jsonl`, { input: FILES["a.txt"] });
      assert.deepEqual(
        [run.status, run.stderr.includes(bad), parseJsonLines(run.stdout)],
        [status, true, [{ ...LINK, annotation: "example.com" }]],
      );
    }
    assert.ok(!folder.list().includes("strict.csv"));
  });

  it("does not merge its own result again", () => {
    const folder = folderWith({ "a.txt": withLinks("a"), "b.txt": withLinks("b") });
    const run = shell(folder, "beacon merge . -o all.txt && rm b.txt && beacon merge . -o all.txt");
    assert.deepEqual([run.status, folder.read("all.txt").split("\n\n")[1]], [0, "a|example.com\n"]);
    assert.equal(shell(folder, "rm all.txt; beacon merge . --to xml > all.beacon").status, 0);
    assert.equal(shell(folder, "beacon merge . --to beacon >> a.txt").status, 2);
    assert.equal(folder.read("a.txt"), withLinks("a"));
  });

  it("ends quietly when the reader leaves early", () => {
    const { status, stderr } = shell(
      folderWith(FILES),
      "beacon merge all.txt --to jsonl | head -1",
    );
    assert.deepEqual([status, stderr], [0, ""]);
  });
});

const GOOD = withLinks("a\nb\nc");
const FAULTY = {
  "good.txt": GOOD,
  "script.txt": `${GOOD}Fatal error: Out of memory in /srv/dump.php on line 30\n`,
  "glued.txt": `${GOOD.trimEnd()}#FORMAT: BEACON\n#NAME: Other\nhttp://example.org/d||http://example.net/d\n`,
};

describe("errors in what is read", () => {
  for (const [args, status, message] of [
    ["merge script.txt --to beacon", 0, /^script.txt: Error script-error in line 8: /],
    ["merge --strict script.txt --to beacon", 1, /script-error/],
    ["lookup a script.txt", 0, /^script.txt: Error script-error in line 8: /],
    ["diff script.txt good.txt", 1, /^script.txt: Error script-error in line 8: .*\n$/],
    ["lookup a glued.txt", 0, /^glued.txt: Error /],
    ["diff good.txt glued.txt", 1, /^glued.txt: Error /],
  ])
    it(`are named by “${args}”`, () => {
      const run = folderWith(FAULTY).run(args);
      assert.match(run.stderr, message);
      assert.equal(run.status, status);
    });
});

describe("failed downloads in a directory", () => {
  const files = {
    "a.txt": GOOD,
    "empty.txt": "",
    "headless.txt": "a||https://example.com/a\n",
    "index.html": "<!DOCTYPE html><html>",
    "notes.txt": "Fetched on Monday.\n",
    "page.txt": "<!DOCTYPE html><html>404</html>",
    "status.xml": "404: Not Found",
  };
  for (const [args, status] of [
    ["check .", 0],
    ["check . --strict", 1],
    ["lookup a .", 0],
    ["merge . --to csv", 0],
    ["merge . --to csv --strict", 1],
  ])
    it(`are named by “${args}”, which ends with ${status}`, () => {
      const run = folderWith(files).run(args);
      assert.deepEqual(
        [run.status, run.stderr.match(/^\S+(?=: .*passed over)/gm)],
        [status, ["empty.txt", "headless.txt", "page.txt", "status.xml"]],
      );
    });

  it("are not the run's own output", () => {
    const line =
      "beacon check --strict . > log.txt && touch b.txt && beacon merge --strict . -o b.txt";
    const run = shell(folderWith({ "a.txt": GOOD }), line);
    assert.deepEqual([run.status, run.stderr], [0, ""]);
  });
});

describe("the harvester's page", () => {
  for (const [what, fetched, isTaken] of [
    ["a sound edition", `${GOOD}d\n`, true],
    ["one that is cut short", withLinks("a"), false],
    ["one without TARGET", GOOD.replace(/#TARGET.*\n/, ""), false],
    ["one with a script's error", FAULTY["script.txt"], false],
  ])
    it(`has a guard that ${isTaken ? "takes" : "refuses"} ${what}`, () => {
      const folder = folderWith({ "feeds/letters.txt": GOOD, "fetched/letters.txt": fetched });
      shell(folder, blocksIn("docs/harvesting.md", "sh")[0]);
      assert.equal(folder.read("feeds/letters.txt"), isTaken ? fetched : GOOD);
    });

  it("names every option of the three commands", () => {
    const page = readFileSync("docs/harvesting.md", "utf8");
    const options = ["diff", "lookup", "merge"].flatMap((command) =>
      folderWith()
        .run(`${command} --help`)
        .stdout.match(/--[a-z-]+/g),
    );
    assert.deepEqual([...new Set(options.filter((name) => !page.includes(name)))], ["--help"]);
  });
});
