import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { folderWith } from "../support/cli";
import { GND_HEADER, inXml, parseJsonLines, times, withFields, withLinks } from "../support/dumps";

const WARNED = withFields("#UPDATE: Daily", "", "u:a");
const BROKEN = withFields("#TARGET: http://x/{X}", "", "u:a");

describe("beacon check", () => {
  it("prints place, severity, code, message, the line and a summary", () => {
    const { stdout, status } = folderWith({ "a.txt": BROKEN }).run("check a.txt");
    assert.match(
      stdout,
      /^a\.txt:2:19: error pattern-invalid “\{X\}” is not a placeholder.*\n {4}#TARGET: http:\/\/x\/\{X\}\n {22}\^{3}\n1 error in 1 file with 1 link\.\n$/,
    );
    assert.equal(status, 1);
  });

  it("prints JSON lines and workflow annotations", () => {
    const folder = folderWith({ "a,b.txt": WARNED });
    const [{ message, ...place }] = parseJsonLines(
      folder.run("check --format jsonl -", { input: WARNED }).stdout,
    );
    assert.deepEqual(place, {
      file: "-",
      line: 2,
      column: 10,
      endLine: 2,
      endColumn: 15,
      severity: "warning",
      code: "update-invalid",
    });
    assert.equal(
      folder.run("check --format github a,b.txt").stdout,
      `::warning file=a%2Cb.txt,line=2,col=10,endLine=2,endColumn=15,title=update-invalid::${message}\n`,
    );
  });

  it("cuts text, and only text, after ten of a rule", () => {
    const folder = folderWith({ "a.txt": withLinks(...times(31, () => "a")) });
    const shown = (flags) => folder.run(`check a.txt ${flags}`).stdout.match(/same link/g).length;
    assert.deepEqual(["", "--all", "--format jsonl"].map(shown), [10, 30, 30]);
    assert.match(folder.run("check a.txt").stdout, /20 more link-duplicate/);
  });

  it("passes nothing that a terminal would obey", () => {
    assert.doesNotMatch(
      folderWith().run("check -", { input: withLinks("a|\x1B[31m\x9B") }).stdout,
      /[\x1B\x9B]/,
    );
  });

  const exits = {
    "check warned.txt": 0,
    "check --strict warned.txt": 1,
    "check --rule update-invalid=error warned.txt": 1,
    "check --rule pattern-invalid=off broken.txt": 0,
    "check packed.gz": 1,
    "check damaged.gz": 1,
    "check missing.txt broken.txt": 2,
    "check --rule nothing=off warned.txt": 2,
    "check --encoding nothing warned.txt": 2,
    "check --fix -": 2,
    check: 2,
    "": 2,
    "--help": 0,
  };
  for (const [args, expected] of Object.entries(exits)) {
    it(`beacon ${args} exits with ${expected}`, () => {
      const files = {
        "warned.txt": WARNED,
        "broken.txt": BROKEN,
        "packed.gz": gzipSync(BROKEN),
        "damaged.gz": gzipSync(WARNED).subarray(0, 20),
      };
      const { status, stderr } = folderWith(files).run(args);
      assert.equal(status, expected);
      assert.doesNotMatch(stderr, /\n\s+at /);
    });
  }

  it("finds the dumps in a directory", () => {
    const folder = folderWith({
      "d/a.txt": WARNED,
      "d/sub/b": WARNED,
      "d/c.xml": inXml('<link/><link source="a"/>'),
      "d/notes.txt": "Notes",
      "d/other.xml": "<a/>",
      "d/.git/e.txt": WARNED,
    });
    assert.deepEqual(
      parseJsonLines(folder.run("check --format jsonl d").stdout).map(({ file }) => file),
      ["d/a.txt", "d/c.xml", "d/sub/b"],
    );
  });
});

describe("beacon check --fix", () => {
  it("keeps mark, line ends, permissions, a symbolic link and all untouched lines", () => {
    const folder = folderWith({ "a.txt": "\uFEFF#UPDATE: Daily\r\n\n u:a  |n \ru:a|n\nu:b" });
    chmodSync(folder.path("a.txt"), 0o640);
    symlinkSync("a.txt", folder.path("link.txt"));
    assert.match(folder.run("check --fix link.txt").stderr, /Mended 3 problems/);
    assert.equal(
      folder.read("a.txt"),
      "\uFEFF#FORMAT: BEACON\r\n#UPDATE: daily\r\n\n u:a  |n \ru:b",
    );
    assert.deepEqual(
      [
        statSync(folder.path("a.txt")).mode & 0o777,
        lstatSync(folder.path("link.txt")).isSymbolicLink(),
        folder.list(),
      ],
      [0o640, true, ["a.txt", "link.txt"]],
    );
  });

  it("saves as UTF-8, and says so in XML", () => {
    const xml = (encoding) =>
      `<?xml version="1.0" encoding="${encoding}"?>\n${inXml('<link source="ü"/>')}`;
    const folder = folderWith({ "a.xml": Buffer.from(xml("ISO-8859-1"), "latin1") });
    assert.equal(folder.run("check --fix --strict a.xml").status, 0);
    assert.equal(folder.read("a.xml"), xml("UTF-8"));
  });

  it("applies a rule's other fixes only on request", () => {
    const folder = folderWith({ "a.txt": withFields(...GND_HEADER, "11850021x") });
    folder.run("check --fix a.txt");
    assert.match(folder.read("a.txt"), /x\n$/);
    folder.run("check --fix --fix-rule identifier-invalid a.txt");
    assert.match(folder.read("a.txt"), /X\n$/);
  });

  it("prints a diff that git applies to the same result, and writes nothing", () => {
    const text = `#UPDATE: Daily\n\n${times(30, (index) => `u:${index % 20 === 15 ? 0 : index}`).join("\n")}\nu:1`;
    const folder = folderWith({ "a.txt": text, "b.txt": text });
    const { stdout } = folder.run("check --diff a.txt");
    assert.equal(folder.read("a.txt"), text);
    assert.equal(spawnSync("git", ["apply", "-p0"], { cwd: folder.root, input: stdout }).status, 0);
    folder.run("check --fix b.txt");
    assert.equal(folder.read("a.txt"), folder.read("b.txt"));
  });

  it("leaves alone what it cannot write back", () => {
    const files = {
      "a.gz": gzipSync(WARNED),
      "b.xml": '<beacon update="Daily"><link',
      "c.txt": Buffer.from(`${WARNED}u:ü`, "latin1"),
    };
    const folder = folderWith(files);
    assert.equal(folder.run("check --fix --rule encoding=off a.gz b.xml c.txt").status, 1);
    for (const [name, content] of Object.entries(files))
      assert.deepEqual(folder.read(name, null), Buffer.from(content));
  });
});

describe("beacon format", () => {
  it("prints, checks and writes", () => {
    const folder = folderWith({ "a.txt": "#name:n\r\nu:a | " });
    assert.equal(folder.run("format a.txt").stdout, "#NAME: n\r\n\r\nu:a\r\n");
    assert.deepEqual(
      ["--check", "--write", "--check"].map((flag) => folder.run(`format ${flag} a.txt`).status),
      [1, 0, 0],
    );
    assert.equal(folder.read("a.txt"), "#NAME: n\r\n\r\nu:a\r\n");
  });
});
