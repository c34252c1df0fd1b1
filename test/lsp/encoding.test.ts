/** What the server does when the editor's text and the file's bytes are not both UTF-8. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { folderWith } from "../support/cli";
import { inXml, withLinks } from "../support/dumps";
import { edited, rangeOf } from "../support/editor";
import { startServer, withLiterals } from "../support/server";

const TEXT = withLinks("a|Müller", "a|Möller", "b | B");
const latin1 = (text) => Buffer.from(text, "latin1");
const declared = (name, label) =>
  `<?xml version="1.0" encoding="${name}"?>\n${inXml(`<link source="a" annotation="${label}"/>`)}`;
const PUSHKIN = latin1(withLinks("a|\xCF\xF3\xF8\xEA\xE8\xED"));
const [ERROR, WARNING, INFO] = [1, 2, 3];

describe("encodings in the editor:", () => {
  let server, folder, uri, text, version;
  afterEach(() => server.stop());

  /** Unless told otherwise, the editor takes the bytes for UTF-8. */
  async function open(bytes, shown = bytes.toString(), { capabilities, answers, ...options } = {}) {
    folder = folderWith({ "a.txt": bytes });
    [uri, text, version] = [pathToFileURL(folder.path("a.txt")).href, shown, 1];
    server = await startServer({
      capabilities: withLiterals({ workspace: { applyEdit: true }, ...capabilities }),
      answers: { "workspace/applyEdit": () => ({ applied: true }), ...answers },
      ...options,
    });
    await server.open(uri, text);
    return problems();
  }

  const problems = async () =>
    (await server.diagnostics(uri, version)).map(({ code, severity }) => [code, severity]);
  const changes = async (line = 4) =>
    (await server.actions(uri, rangeOf(line, 0))).filter(
      ({ kind }) => !kind.startsWith("source.convert"),
    );
  const titles = async (line) => (await changes(line)).map(({ title }) => title);
  const convert = (to, more) => server.run("beacon.server.convert", { uri, to, ...more });

  async function change(newText) {
    await server.change(uri, ++version, undefined, (text = newText));
    return problems();
  }

  async function applyFix() {
    await server.request("workspace/executeCommand", (await changes())[0].command);
    return change(edited(text, (await server.next("workspace/applyEdit")).edit.changes[uri]));
  }

  describe("a misread file", () => {
    it("has one error, at the first lost character, even if the rule is off", async () => {
      const initializationOptions = { rules: { encoding: "off" } };
      assert.deepEqual(await open(latin1(TEXT), undefined, { initializationOptions }), [
        ["encoding", ERROR],
      ]);
      assert.equal((await server.run("beacon.server.check", { uri })).errors, 1);
      assert.deepEqual((await server.diagnostics(uri))[0].range, rangeOf(4, 3, 4, 4));
    });

    it("is offered no change but the restoring, not even on a false duplicate", async () => {
      await open(latin1(TEXT));
      assert.deepEqual(await titles(5), ["Restore the characters"]);
    });

    it("refuses every other change, and says why", async () => {
      await open(latin1(TEXT));
      for (const plan of [
        ...["fixAll", "sort", "expand", "abbreviate", "timestamp"].map((action) => ({ action })),
        { action: "fixRule", code: "link-duplicate" },
        { action: "fix", code: "link-duplicate", line: 5, title: "Remove the duplicate" },
      ]) {
        await server.run("beacon.server.edit", { uri, ...plan });
        assert.match(await server.message(), /^a\.txt: The editor cannot read/);
      }
      assert.equal(
        await server.request("textDocument/formatting", { textDocument: { uri } }),
        null,
      );
      assert.match(await server.message(), /Restore the characters/);
      assert.deepEqual(server.received, []);
    });

    for (const [what, bytes, shown, expected] of [
      ["Windows-1252", latin1(TEXT), undefined, TEXT],
      ["CRLF", latin1(TEXT.replaceAll("\n", "\r\n")), undefined, TEXT.replaceAll("\n", "\r\n")],
      [
        "mixed lines",
        Buffer.concat([Buffer.from(`${TEXT}c|Łódź \uFFFD\n`), latin1("d|Bär\n")]),
        undefined,
        `${TEXT}c|Łódź \uFFFD\nd|Bär\n`,
      ],
      [
        "quotes read as Latin-1",
        latin1(withLinks("a|\x84Faust\x93")),
        withLinks("a|\x84Faust\x93"),
        withLinks("a|„Faust“"),
      ],
      [
        "declared XML",
        latin1(declared("ISO-8859-2", "Wa\xB3\xEAsa")),
        undefined,
        declared("UTF-8", "Wałęsa"),
      ],
      ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le"), undefined, TEXT],
    ]) {
      it(`is restored: ${what}`, async () => {
        assert.deepEqual(await open(bytes, shown), [["encoding", ERROR]]);
        assert.ok((await applyFix()).every(([, severity]) => severity !== ERROR));
        assert.equal(text, expected);
      });
    }

    it("keeps the author's changes when it is restored", async () => {
      await open(latin1(TEXT));
      await change(text.replace("\n\n", "\n\nz|Bär\n"));
      await applyFix();
      assert.equal(text, TEXT.replace("\n\n", "\n\nz|Bär\n"));
    });

    it("discards changes to damaged lines only by a fix that says so", async () => {
      await open(latin1(TEXT));
      await change(text.replace("a|M\uFFFDller\n", ""));
      await server.run("beacon.server.edit", { uri, action: "restore" });
      assert.match(await server.message(), /without discarding your changes/);
      assert.match((await titles())[0], /discard the changes/);
      await applyFix();
      assert.equal(text, TEXT);
    });

    it("can be restored even after the damage was saved", async () => {
      await open(latin1(TEXT));
      writeFileSync(folder.path("a.txt"), `${text}c\n`);
      assert.deepEqual(await change(`${text}c\n`), [["encoding", ERROR]]);
      assert.deepEqual([await applyFix(), text], [[], `${TEXT}c\n`]);
    });

    for (const [what, bytes, shown] of [
      ["Cyrillic", PUSHKIN],
      ["a DOS code page", latin1(withLinks("a|M\x81ller"))],
      ["an encoding that we cannot read", latin1(declared("IBM850", "M\x81ller"))],
      ["UTF-8 that is read as Latin-1", Buffer.from(TEXT), Buffer.from(TEXT).toString("latin1")],
    ]) {
      it(`is to be reopened, and gets no fix: ${what}`, async () => {
        assert.deepEqual(await open(bytes, shown), [["encoding", ERROR]]);
        assert.deepEqual(await titles(), []);
        await server.run("beacon.server.edit", { uri, action: "reload" });
        assert.match(await server.message(), /Reopen/);
      });
    }

    it("is converted from its bytes, as on the command line", async () => {
      await open(latin1(TEXT));
      for (const to of ["xml", "csv", "tsv"]) {
        const result = await convert(to);
        assert.equal(
          readFileSync(fileURLToPath(result.uri), "utf8"),
          folder.run(`convert a.txt --to ${to}`).stdout,
        );
      }
      assert.match(folder.read("a.tsv"), /Müller[^]*Möller/);
    });

    it("is not converted once it is changed, whether open or handed over as text", async () => {
      await open(latin1(TEXT));
      await change(`${text}c\n`);
      assert.equal(await convert("xml"), null);
      await server.notify("textDocument/didClose", { textDocument: { uri } });
      assert.equal(await convert("xml", { text }), null);
      assert.match(await server.message(), /cannot read some characters/);
      assert.deepEqual(folder.list(), ["a.txt"]);
    });

    it("gets a question with one button, in a client that takes questions", async () => {
      await open(latin1(TEXT), undefined, {
        capabilities: { experimental: { beaconQuestions: true } },
        answers: { "window/showMessageRequest": ({ actions }) => actions[0] },
      });
      assert.equal((await server.next("window/showMessageRequest")).actions.length, 1);
      assert.equal(
        edited(text, (await server.next("workspace/applyEdit")).edit.changes[uri]),
        TEXT,
      );
    });
  });

  describe("a rightly read file", () => {
    const POLISH = withLinks("a|Wałęsa");
    for (const [what, bytes, shown, severity, line, expected = shown] of [
      ["Windows-1252", latin1(TEXT), TEXT, WARNING, 4],
      ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le"), TEXT, WARNING, 4],
      [
        "an encoding that only the editor knows",
        latin1(withLinks("a|Wa\xB3\xEAsa")),
        POLISH,
        WARNING,
        4,
      ],
      [
        "declared XML",
        latin1(declared("ISO-8859-1", "ü")),
        declared("ISO-8859-1", "ü"),
        INFO,
        2,
        declared("UTF-8", "ü"),
      ],
      [
        "misdeclared XML",
        Buffer.from(declared("ISO-8859-1", "ü")),
        declared("ISO-8859-1", "ü"),
        WARNING,
        2,
        declared("UTF-8", "ü"),
      ],
    ]) {
      it(`is saved as UTF-8: ${what}`, async () => {
        assert.deepEqual(await open(bytes, shown), [["encoding", severity]]);
        const [{ title, command }] = await changes(line);
        assert.equal(title, "Save the file as UTF-8");
        await server.request("workspace/executeCommand", command);
        assert.deepEqual([folder.read("a.txt"), await problems()], [expected, []]);
      });
    }

    it("is not saved over what another program wrote", async () => {
      await open(latin1(TEXT), TEXT);
      writeFileSync(folder.path("a.txt"), latin1(`${TEXT}c\n`));
      await server.run("beacon.server.saveAsUtf8", { uri });
      assert.match(await server.message(), /Save or reload it first/);
      assert.equal(folder.read("a.txt", "latin1"), `${TEXT}c\n`);
    });

    it("is not saved if the editor has only made the same doubtful guess", async () => {
      assert.deepEqual(await open(PUSHKIN, PUSHKIN.toString("latin1")), [["encoding", WARNING]]);
      await server.run("beacon.server.saveAsUtf8", { uri });
      assert.match(await server.message(), /may show the wrong characters/);
    });

    it("loses its warning when the editor saves it as UTF-8", async () => {
      await open(latin1(TEXT), TEXT);
      writeFileSync(folder.path("a.txt"), TEXT);
      assert.deepEqual(await problems(), []);
    });

    for (const [severity, expected] of [
      ["off", []],
      ["error", [["encoding", ERROR]]],
    ]) {
      it(`has the user's severity: ${severity}`, async () => {
        const initializationOptions = { rules: { encoding: severity } };
        assert.deepEqual(await open(latin1(TEXT), TEXT, { initializationOptions }), expected);
        assert.ok((await titles()).includes("Apply all safe fixes"));
      });
    }

    it("is not taken for misread if U+FFFD stands in its UTF-8", async () =>
      assert.deepEqual(await open(Buffer.from(withLinks("a|M\uFFFDller"))), [
        ["char-garbled", WARNING],
      ]));
  });
});
