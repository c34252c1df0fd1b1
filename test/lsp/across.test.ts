/** The built server on a folder of dumps. */
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { startServer } from "../support/server";

const GOETHE = "118540238";
const dump = (name, ...links) =>
  `#FORMAT: BEACON\n#PREFIX: https://d-nb.info/gnd/\n#TARGET: https://example.org/${name.length}/{ID}\n#NAME: ${name}\n\n${links.join("\n")}\n`;
const OWN = dump("Own", `${GOETHE}|Goethe|g`, "118607626|Schiller");

describe("across the dumps of a workspace", () => {
  let server, folder;
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const at = (character = 0) => ({
    textDocument: { uri: uriOf("own.txt") },
    position: { line: 5, character },
  });
  const placeOf = ({ uri, range: { start, end } }) =>
    `${basename(fileURLToPath(uri))} ${start.line}:${start.character}-${end.character}`;
  const references = async (character?) =>
    (await server.request("textDocument/references", at(character))).map(placeOf);
  const alsoIn = async () =>
    /Also in.*/.exec((await server.request("textDocument/hover", at())).contents.value)?.[0];
  const symbols = async (query) =>
    (await server.request("workspace/symbol", { query })).map(({ name }) => name);

  function write(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }

  async function start(files, options = {}) {
    folder = scratchFolder();
    for (const [name, content] of Object.entries({ "own.txt": OWN, ...files }))
      write(name, content);
    server = await startServer({ rootUri: uriOf(""), ...options });
    await server.open(uriOf("own.txt"), OWN);
  }
  afterEach(() => server.stop());

  describe("Find References", () => {
    it("lists the source in every dump, however it is written", async () => {
      await start({
        "a/http.txt": dump("A", "1", GOETHE).replace("https", "http"),
        "bare.txt": `#FORMAT: BEACON\n\n${GOETHE}\n`,
        "c.xml": `<beacon xmlns="http://purl.org/net/beacon">\n<link source="http://d-nb.info/gnd/${GOETHE}"/></beacon>`,
        "d.txt.gz": gzipSync(dump("D", GOETHE)),
        "notes.txt": GOETHE,
        ".git/old.txt": OWN,
      });
      symlinkSync(folder, join(folder, "a/loop"));
      assert.deepEqual(await references(), [
        "own.txt 5:0-9",
        "http.txt 6:0-9",
        "bare.txt 2:0-9",
        "c.xml 1:14-44",
        "d.txt.gz 5:0-9",
      ]);
      assert.deepEqual(await references(18), ["own.txt 5:17-18"]);
    });

    it("follows the disk, and the unsaved text while a dump is open", async () => {
      await start({ "a.txt": dump("A", GOETHE), "b.txt": dump("B", GOETHE) });
      await references();
      rmSync(join(folder, "b.txt"));
      write("a.txt", dump("A", "1", GOETHE));
      write("c+ä.txt", dump("C", GOETHE));
      assert.deepEqual(await references(), ["own.txt 5:0-9", "a.txt 6:0-9", "c+ä.txt 5:0-9"]);
      await server.open(uriOf("c+ä.txt"), dump("C", "1", "2", GOETHE));
      assert.deepEqual((await references()).slice(2), ["c+ä.txt 7:0-9"]);
      await server.notify("textDocument/didClose", { textDocument: { uri: uriOf("c+ä.txt") } });
      assert.deepEqual((await references()).slice(2), ["c+ä.txt 5:0-9"]);
    });

    it("names once a dump that cannot be read", async () => {
      await start({ "a.beacon": "<html>", "b.txt": dump("B", GOETHE) });
      assert.equal((await references()).length, 2);
      assert.match(await server.message(), /^Not all dumps were searched\. a\.beacon: /);
      await references();
      assert.ok(!server.received.some(({ method }) => method === "window/showMessage"));
    });
  });

  describe("the hover", () => {
    it("does not wait for the index, and then names five dumps", async () => {
      const names = ["*A*", "B", "C", "D", "E", "F", "G"];
      const files = names.map((name, index) => [`${index}.txt`, dump(name, GOETHE)]);
      const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] } } };
      await start(Object.fromEntries(files), { capabilities });
      assert.equal(await alsoIn(), undefined);
      while (!(await alsoIn())?.includes("2 more")) await setTimeout(20);
      assert.equal(await alsoIn(), "Also in: \\*A\\* · B · C · D · E and 2 more");
      for (const [name] of files) rmSync(join(folder, name));
      while (await alsoIn()) await setTimeout(20);
    });
  });

  it("finds symbols by identifier or annotation, whole identifiers first", async () => {
    const many = Array.from({ length: 300 }, (_, index) => `7${index}`);
    await start({ "a.txt": dump("A", ...many, "7|Goethe, August von") });
    assert.deepEqual(await symbols("goethe"), [`${GOETHE} Goethe`, "7 Goethe, August von"]);
    assert.deepEqual(await symbols("august goethe"), ["7 Goethe, August von"]);
    const address = `http://d-nb.info/gnd/${GOETHE}`;
    assert.deepEqual(await symbols(address), [`${address} Goethe`]);
    const sevens = await symbols("7");
    assert.deepEqual([sevens[0], sevens.length], ["7 Goethe, August von", 200]);
    assert.deepEqual(await symbols(" "), []);
  });

  describe("Compare with…", () => {
    const compare = (old?) =>
      server.run("beacon.server.compare", { uri: uriOf("own.txt"), old: old && uriOf(old) });

    it("takes the saved version", async () => {
      await start({ "own.txt": `${OWN}3\n` });
      assert.match((await compare("own.txt")).report, /^1 link removed:\n- \S+gnd\/3 /);
    });

    it("asks for the other file, and shows the report outside the workspace", async () => {
      const answers = {
        "window/showMessageRequest": ({ actions }) => actions[1],
        "window/showDocument": () => ({ success: true }),
      };
      const capabilities = { window: { showDocument: { support: true } } };
      const files = { "a.txt": OWN, "old/own.txt": dump("Own", "118607626|Schiller") };
      await start(files, { answers, capabilities, env: { TMPDIR: scratchFolder() } });
      await compare();
      const { actions } = await server.next("window/showMessageRequest");
      assert.deepEqual(
        actions.map(({ title }) => title),
        ["The saved version", "old/own.txt", "a.txt"],
      );
      const report = readFileSync(new URL((await server.next("window/showDocument")).uri), "utf8");
      assert.match(report, /^Old: old\/own.txt\nNew: own.txt\n\n1 link added:/);
      assert.deepEqual(readdirSync(folder), ["a.txt", "old", "own.txt"]);
    });

    it("names the file that is no dump", async () => {
      await start({ "page.txt": "<html>" });
      assert.equal(await compare("page.txt"), null);
      assert.match(await server.message(), /page\.txt/);
    });
  });

  describe("Merge", () => {
    const merge = (to, uri, ...others) =>
      server.run("beacon.server.merge", { uri: uriOf(uri), others: others.map(uriOf), to });

    it("takes the unsaved text, and goes on past a file that cannot be read", async () => {
      await start({ "own.txt": dump("Own", "3"), "a.txt": dump("A", GOETHE), "b.txt": "<html>" });
      const { uri } = await merge("jsonl", "own.txt", "b.txt", "a.txt");
      const lines = readFileSync(new URL(uri), "utf8").trim().split("\n");
      assert.deepEqual(
        lines.map((line) => JSON.parse(line).annotation),
        ["Goethe", "Schiller", "A"],
      );
      assert.match(
        await server.message(),
        /^Merged 2 dumps into merged\.jsonl\. 1 file could not be read\. b\.txt: /,
      );
    });

    it("takes a folder without its earlier results, and overwrites none", async () => {
      await start({ "a.txt": dump("A", GOETHE) });
      for (const name of ["merged.txt", "merged-2.txt"]) {
        await merge("beacon", "");
        assert.ok((await server.message()).startsWith(`Merged 2 dumps into ${name}.`));
      }
    });

    it("makes no file when it is cancelled", async () => {
      const many = Array.from({ length: 200_000 }, (_, index) => index).join("\n");
      await start({ "a.txt": dump("A", many) });
      const merging = server.request("workspace/executeCommand", {
        command: "beacon.server.merge",
        arguments: [{ uri: uriOf("own.txt"), others: [uriOf("a.txt")], to: "csv" }],
        workDoneToken: "merge",
      });
      await server.next("$/progress", ({ value }) => value.percentage > 25);
      await server.notify("window/workDoneProgress/cancel", { token: "merge" });
      assert.equal(await merging, null);
      assert.deepEqual(readdirSync(folder), ["a.txt", "own.txt"]);
      assert.ok(!server.received.some(({ method }) => method === "window/showMessage"));
    });
  });
});
