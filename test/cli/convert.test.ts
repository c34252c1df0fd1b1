import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { BEACON, folderWith } from "../support/cli";
import { inXml, SEE_ALSO, times, withFields, withLinks } from "../support/dumps";

const MANY = withLinks(times(50_000, String).join("\n"));

describe("beacon convert", () => {
  it("takes the format from the ending of -o, and the input's from its content", () => {
    const folder = folderWith({ "a.gz": gzipSync(withLinks("a")) });
    assert.deepEqual(
      ["convert a.gz -o b.xml", "convert b.xml -o c.txt"].map((args) => folder.run(args).status),
      [0, 0],
    );
    assert.equal(folder.read("c.txt"), withLinks("a"));
  });

  it("writes runs and single links in their order, to a file, a packed file and a slow pipe", () => {
    // Stretches of growing length take turns, so that large and small chunks follow each other.
    const links = times(60_000, (index) => ({
      source: `http://example.org/${10_000 + index}`,
      target: `http://example.com/${10_000 + index}`,
      relation: SEE_ALSO,
      annotation: Math.floor(Math.sqrt(index / 300)) % 2 ? '"Jörg"' : "Jörg",
    }));
    const lines = links.map(({ annotation }, index) => `${10_000 + index}|${annotation}`);
    const folder = folderWith({ "a.txt": withLinks(lines.join("\n")) });
    const { status } = folder.shell(
      "beacon convert a.txt -o b.jsonl && beacon convert a.txt -o c.jsonl.gz && beacon convert a.txt --to jsonl | (sleep 1; cat > d)",
    );
    assert.equal(status, 0);
    const expected = links.map((link) => `${JSON.stringify(link)}\n`).join("");
    const unpacked = String(gunzipSync(folder.read("c.jsonl.gz", null)));
    for (const text of [folder.read("b.jsonl"), unpacked, folder.read("d")])
      assert.ok(text === expected);
  });

  it("says that its counts are partial if the reader has left", () => {
    const folder = folderWith({ "a.txt": MANY.replace("\n1\n", "\n1\n1\n") });
    assert.match(
      folder.shell("beacon convert a.txt --to jsonl | head -1").stderr,
      /^a.txt: The work has ended early, .*\na.txt: Skipped 1 link,/,
    );
    assert.match(folder.run("convert a.txt --to jsonl").stderr, /^a.txt: Skipped 1 link,/);
  });

  it("takes the format from the ending before .gz", () => {
    const folder = folderWith({ "a.txt": withLinks("a") });
    for (const [name, start] of Object.entries({ "x.txt.gz": "#FORMAT", "x.ttl.GZ": "@prefix" })) {
      assert.equal(folder.run(`convert a.txt -o ${name}`).status, 0);
      const bytes = folder.read(name, null);
      assert.ok(String(gunzipSync(bytes)).startsWith(start), name);
    }
  });

  it("reads a table from a pipe, in several passes", () => {
    const { stdout } = folderWith().run("convert - --to beacon --abbreviate --set name=N", {
      input: "source;target\nhttp://x/1;http://y/1\nhttp://x/2;http://y/2",
    });
    assert.equal(
      stdout,
      withFields("#NAME: N", "#PREFIX: http://x/{ID}", "#TARGET: http://y/{ID}", "", "1", "2"),
    );
  });

  it("starts its message with the outcome, and updates a dump in its place", () => {
    const folder = folderWith({
      "a.ods": readFileSync("test/sources/german.ods"),
      "b.csv": "Name;GND;Link\nWieland;118632477;https://example.org/p/6\n",
    });
    const { stderr } = folder.run("convert a.ods --sheet Personen --abbreviate -o a.txt");
    assert.match(stderr, /^Made a\.txt: 3 links, 2 rows left out\.\n(?:a\.ods: .*\n)+$/);
    const updated = folder.run("convert b.csv --header a.txt -o a.txt");
    assert.match(updated.stderr, /^Made a\.txt: 1 link, 1 came, 3 went\.\n/);
    assert.match(folder.read("a.txt"), /#TIMESTAMP: .*\n\n118632477\|Wieland\|6\n$/);
  });

  it("takes no header from a dump whose encoding is in doubt, until that is named", () => {
    const cyrillic = "\xCF\xE8\xF1\xFC\xEC\xE0 \xCF\xF3\xF8\xEA\xE8\xED\xE0";
    const old = `#FORMAT: BEACON\n#PREFIX: https://d-nb.info/gnd/\n#TARGET: http://example.com/{ID}\n#NAME: ${cyrillic}\n\n118540238\n`;
    const folder = folderWith({
      "a.txt": Buffer.from(old, "latin1"),
      "b.csv": "gnd,url\n118540238,http://example.com/118540238\n",
    });
    const update = () => folder.run("convert b.csv --header a.txt -o a.txt");
    assert.match(update().stderr, /encoding is in doubt in line 4/);
    assert.equal(folder.read("a.txt", "latin1"), old);
    folder.run("check --fix --encoding windows-1251 a.txt");
    assert.equal(update().status, 0);
    assert.match(folder.read("a.txt"), /#NAME: Письма Пушкина\n/);
  });

  it("counts the records in the further lists of a JSON document as left out", () => {
    const list = (...ids) => JSON.stringify(ids.map((id) => ({ source: id, target: `${id}/t` })));
    const [a, b, c] = ["a", "b", "c"].map((id) => `http://example.org/${id}`);
    const json = `{"meta":{"by":{}},"persons":${list(a)},\n"more":${list(b, c)}}`;
    const { status, stderr } = folderWith({ "a.json": json }).run(
      "convert a.json --to csv --strict",
    );
    assert.match(stderr, /Left out 2 records, the first in line 2: only the first list/);
    assert.equal(status, 1);
  });

  it("tells what is left out, and fails for it if strict", () => {
    const folder = folderWith({ "a.txt": withLinks("|x") });
    const { status, stderr } = folder.run("convert a.txt --to turtle");
    assert.deepEqual(
      [status, stderr],
      [0, "a.txt: Left out 1 line, in line 5: without a source there is no link.\n"],
    );
    assert.deepEqual(
      [folder.run("convert a.txt --strict -o a.ttl").status, folder.list()],
      [1, ["a.txt"]],
    );
  });

  it("keeps an old output when the input turns out broken far down", () => {
    const links = times(20_000, (index) => `<link source="${index}"/>`).join("\n");
    const folder = folderWith({ "a.xml": inXml(`${links}\n<link`), "out.nt": "old" });
    const { status, stderr } = folder.run("convert a.xml -o out.nt");
    assert.match(stderr, /^a\.xml:2000[23]: error xml-syntax The XML is not well formed/);
    assert.deepEqual(
      [status, folder.read("out.nt"), folder.list()],
      [1, "old", ["a.xml", "out.nt"]],
    );
  });

  it("does not overwrite its input, under any name", () => {
    const folder = folderWith({ "a.txt": "u:a" });
    symlinkSync("a.txt", folder.path("b.txt"));
    assert.deepEqual(
      [folder.run("convert a.txt -o b.txt").status, folder.read("a.txt")],
      [2, "u:a"],
    );
  });

  it("names what is wrong with its arguments", () => {
    const folder = folderWith({ "a.txt": "u:a" });
    const messages = {
      "a.txt": /--to/,
      "b.txt --to xml": /Cannot read b\.txt: no such file/,
      "a.txt -o no/a.xml": /Cannot write no\/a\.xml/,
      "a.txt --to json": /Allowed choices/,
      "a.txt --to xml --header b.txt": /Cannot read b\.txt/,
      "a.txt --to xml --set X": /FIELD=value/,
    };
    for (const [args, message] of Object.entries(messages)) {
      const { status, stderr } = folder.run(`convert ${args}`);
      assert.match(stderr, message);
      assert.equal(status, 2);
    }
  });

  it("writes before its input has ended, and ends quietly at a closed pipe", async () => {
    const child = spawn(process.execPath, [BEACON, "convert", "-", "--to", "csv"]);
    let errors = "";
    child.stderr.on("data", (chunk) => (errors += chunk));
    child.stdin.on("error", () => {}).write(MANY);
    await once(child.stdout, "data");
    child.stdout.destroy();
    assert.deepEqual([(await once(child, "close"))[0], errors], [0, ""]);
  });

  it("leaves no file when it is interrupted", async () => {
    const folder = folderWith();
    const child = spawn(process.execPath, [BEACON, "convert", "-", "-o", "a.nt"], {
      cwd: folder.root,
    });
    child.stdin.on("error", () => {}).write(MANY);
    while (folder.list().length === 0) await setTimeout(10);
    child.kill("SIGINT");
    assert.deepEqual([(await once(child, "exit"))[1], folder.list()], ["SIGINT", []]);
  });
});

describe("the limits, under a heap of 128 MB", () => {
  /** 300 MB when unpacked: gzip members can simply be joined. */
  const endless = (start, repeated) =>
    Buffer.concat([
      gzipSync(start),
      ...Array(300).fill(gzipSync(repeated.repeat(2 ** 20 / repeated.length))),
    ]);
  const inputs = {
    "a line": [() => endless(withLinks("a"), "x"), /1 MiB/],
    "a first line": [() => endless("", "x"), /1 MiB/],
    "a header": [() => endless("", "#A: b\n"), /10,000 lines/],
    "an attribute": [() => endless('<beacon><link source="', "x"), /1 MiB/],
    "a text": [() => endless("<beacon><link>", "x"), /1 MiB/],
    "a text in pieces": [() => endless("<beacon><link>", "<!-- -->"), /1 MiB/],
    "a comment": [() => endless("<beacon><!--", "x"), /1 MiB/],
    nesting: [() => endless("<beacon>", "<a> "), /64 nested/],
    placeholders: [() => withFields(`#PREFIX: u:${"{ID}".repeat(16)}`), /16 placeholders/],
  };
  for (const [name, [content, message]] of Object.entries(inputs)) {
    it(`refuse ${name} that is too much`, () => {
      const folder = folderWith({ input: content() });
      for (const command of ["check", "check --fix", "convert --to turtle"]) {
        const { status, stdout, stderr } = folder.run(`${command} input`, {
          nodeFlags: ["--max-old-space-size=128"],
        });
        assert.match(stdout + stderr, message);
        assert.equal(status, 1);
      }
    });
  }
});
