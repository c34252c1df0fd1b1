/** `--fix`, `--diff` and `format --write` lose nothing. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { findProgram } from "../../scripts/vscode/programs";
import { rewriterOf } from "../../server/src/cli/write-file";
import { folderWith } from "../support/cli";
import { inXml, times, withFields, withLinks } from "../support/dumps";

const latin1 = (text) => Buffer.from(text, "latin1");
const declared = (encoding, link) => `<?xml version="1.0" encoding="${encoding}"?>\n${inXml(link)}`;
const bigEndian = (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16();

describe("a rewrite", () => {
  const OLD = '<link id="a" label="M&#252;ller"/>';
  const NEW = '<link source="a" annotation="M&#252;ller"/>';
  const saves = {
    "references under US-ASCII": [
      "check --fix",
      declared("US-ASCII", OLD),
      declared("US-ASCII", NEW),
    ],
    "references under ISO-8859-1": [
      "check --fix",
      declared("ISO-8859-1", OLD),
      declared("ISO-8859-1", NEW),
    ],
    "what a link encloses": [
      "check --fix",
      inXml('<link id="a"><!-- a --><note>b</note></link>'),
      inXml('<link source="a"><!-- a --><note>b</note></link>'),
    ],
    "a duplicate that says more": [
      "check --fix",
      withLinks("a|b|c", "a|b|c|d", "a|b|c"),
      withLinks("a|b|c", "a|b|c|d"),
    ],
    "by the mark, not the flag": [
      "check --fix --encoding utf-16",
      bigEndian(withLinks("a|ü")),
      withLinks("a|ü"),
    ],
    "a plausible guess": [
      "format --write",
      latin1(withLinks("a|Müller \x84Öl\x93, 3 m², Conceição")),
      withLinks("a|Müller „Öl“, 3 m², Conceição"),
    ],
    "Windows-1252 that is valid UTF-8 by accident": [
      "check --fix",
      latin1(withLinks("a|Gau\xDF\x96Weber")),
      withLinks("a|Gauß–Weber"),
    ],
    "the same beside other letters": [
      "format --write --encoding windows-1252",
      latin1(withLinks("a|QU\xC9\x85", "b|ü")),
      withLinks("a|QUÉ…", "b|ü"),
    ],
    "a named encoding": [
      "check --fix --strict --encoding windows-1251",
      latin1(withLinks("a|\xCF\xF3\xF8")),
      withLinks("a|Пуш"),
    ],
    "a true declaration": [
      "check --fix --strict",
      declared("UTF-16", '<link source="ü"/>'),
      declared("UTF-8", '<link source="ü"/>'),
    ],
  };
  for (const [name, [args, before, after]] of Object.entries(saves)) {
    it(`saves ${name}`, () => {
      const folder = folderWith({ a: before });
      assert.deepEqual([folder.run(`${args} a`).status, folder.read("a")], [0, after]);
    });
  }

  const refusals = {
    "joined dumps": [
      "check --fix",
      withLinks("a") + withFields("#TARGET: x:", "", "a"),
      /a:6: error dump-joined/,
    ],
    IBM850: [
      "check --fix",
      latin1(declared("IBM850", '<link id="M\x81ller"/>')),
      /“IBM850”, which cannot be read/,
    ],
    "ISO-8859-16": [
      "check --fix",
      latin1(declared("ISO-8859-16", '<link id="\xAA"/>')),
      /cannot be read/,
    ],
    Cyrillic: [
      "check --fix",
      latin1(withLinks("a|\xCF\xF3\xF8\xEA\xE8\xED")),
      /a:5:.*“Ïóøêèí”.*--encoding/,
    ],
    "Polish, far down": [
      "check --fix",
      latin1(withLinks("a|ü", ...times(9000, String), "b|Wa\xB3\xEAsa")),
      /a:9006:.*--encoding/,
    ],
    "a DOS code page": ["format --write", latin1(withLinks("a|M\x94ller")), /“M”ller”/],
    "Mac text": ["check --fix", latin1(withLinks("a|B\x9All")), /“Bšll”/],
    "a mixed file under one encoding": [
      "check --fix --encoding windows-1251",
      Buffer.concat([latin1(withLinks("a|\xD2\xEE")), Buffer.from("b|Пушкин")]),
      /written in UTF-8/,
    ],
    "Windows-1250 as Latin-2": [
      "check --fix --encoding iso-8859-2",
      latin1(withLinks("a|\x8Aimek")),
      /probably not iso-8859-2/,
    ],
    "Cyrillic that is declared Latin-1": [
      "check --fix",
      latin1(declared("ISO-8859-1", '<link id="\xCF\xF3\xF8\xEA"/>')),
      /probably not/,
    ],
    "UTF-16 behind UTF-8": [
      "check --fix",
      Buffer.concat([Buffer.from(withLinks("a")), Buffer.from("b|Dvořák\n", "utf16le")]),
      /Part of the file/,
    ],
    "ASCII behind UTF-16": [
      "check --fix",
      Buffer.concat([bigEndian(withLinks("a")), Buffer.from("118540238\n")]),
      /Part of the file/,
    ],
    "a duplicate across a merge conflict": [
      "check --fix",
      withLinks("<<<<<<< ours", "a", "=======", "a", ">>>>>>> theirs"),
      /a:8:.*across a merge conflict/,
    ],
    "a duplicate below another MESSAGE": [
      "check --fix",
      withLinks("a", "#MESSAGE: m", "a"),
      /a second header/,
    ],
    "Latin-1 as UTF-8": [
      "format --write --encoding utf-8",
      latin1(withLinks("a| Müller")),
      /a:5:.*not utf-8/,
    ],
    "UTF-8 as Latin-2": [
      "check --fix --encoding iso-8859-2",
      withLinks("a|Wałęsa"),
      /“Wałęsa” is written in UTF-8/,
    ],
    "UTF-8 as UTF-16": ["check --fix --encoding utf-16", withLinks("a"), /not UTF-16/],
  };
  for (const [name, [args, content, message]] of Object.entries(refusals)) {
    it(`refuses ${name}`, () => {
      const folder = folderWith({ a: content });
      const { status, stderr } = folder.run(`${args} a`);
      assert.match(stderr, message);
      assert.deepEqual(
        [status, folder.read("a", null), folder.list()],
        [1, Buffer.from(content), ["a"]],
      );
    });
  }

  it("gives way to a program that has saved the file meanwhile", async () => {
    const folder = folderWith({ a: "old" });
    utimesSync(folder.path("a"), 0, 0);
    const rewrite = rewriterOf(folder.path("a"));
    writeFileSync(folder.path("a"), "new");
    await assert.rejects(rewrite(["ours"]), /changed the file meanwhile/);
    assert.deepEqual([readFileSync(folder.path("a"), "utf8"), folder.list()], ["new", ["a"]]);
  });
});

describe("beacon check --diff", () => {
  const text = `#UPDATE: Daily\n\nu:ü\n${times(30, (index) => `u:${index % 20}`).join("\n")}\nu:ö\nu:1`;
  const files = {
    "a byte order mark": `\uFEFF${text}`,
    "Windows-1252": latin1(text),
    CRLF: text.replaceAll("\n", "\r\n"),
    CR: text.replaceAll("\n", "\r"),
    "mixed line ends": text.replace(/(?<=[05])\n/g, "\r"),
    "UTF-16": bigEndian(text),
  };
  const patchers = { git: ["apply", "-p0"], patch: ["--binary", "-p0"] };
  for (const [kind, content] of Object.entries(files)) {
    for (const [program, args] of Object.entries(patchers)) {
      it(`applies with ${program} to a file with ${kind} (skipped without that program)`, function () {
        if (!findProgram(program)) this.skip();
        const folder = folderWith({ "ä b.txt": content, "c.txt": content });
        const input = folder.shell('beacon check --diff "./ä b.txt"', "buffer").stdout;
        assert.equal(spawnSync(program, args, { cwd: folder.root, input }).status, 0);
        folder.run("check --fix c.txt");
        assert.deepEqual(folder.read("ä b.txt", null), folder.read("c.txt", null));
      });
    }
  }

  it("shows only the lines that change, though a fix goes through all", () => {
    const links = times(6500, (index) => `a||https://x.org/${index}`).with(3000, "a||b");
    const folder = folderWith({ a: withLinks(...links) });
    assert.deepEqual(
      folder.run("check --diff --fix-rule link-url-in-pattern a").stdout.match(/^[-+][^-+].*/gm),
      ["-#TARGET: http://example.com/", "-a||b", "+a||http://example.com/b"],
    );
  });

  it("exits alike for a file and for standard input", () => {
    const input = withFields("#UPDATE: Daily", "#TARGET: http://x/{X}");
    const folder = folderWith({ a: input });
    assert.deepEqual(
      ["a", "-"].map((file) => folder.run(`check --diff ${file}`, { input }).status),
      [1, 1],
    );
  });
});
