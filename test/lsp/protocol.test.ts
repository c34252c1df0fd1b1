/** What LSP 3.17 asks of a server, beyond its features. */
import assert from "node:assert/strict";
import { rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support/cli";
import { inXml, times, withFields, withLinks } from "../support/dumps";
import { edited, rangeOf } from "../support/editor";
import { startServer, withLiterals } from "../support/server";

const uri = "file:///nowhere/a.txt";
const textDocument = { uri };
const WARNED = withFields("#UPDATE: Daily", "", "u:a");
const LONG = withLinks(times(300_000, String).join("\n"), "0");
const APPLIES = { workspace: { applyEdit: true } };
const RESOLVES = withLiterals({}, { resolveSupport: { properties: ["edit"] } });
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

function onDisk(content, name = "a.txt") {
  const folder = folderWith({ [name]: content });
  return { folder, path: folder.path(name), uri: pathToFileURL(folder.path(name)).href };
}

describe("the protocol:", () => {
  let server;
  afterEach(async () => {
    await server.stop();
    assert.equal(server.errors(), "");
  });

  const hover = () =>
    server.request("textDocument/hover", { textDocument, position: { line: 0, character: 2 } });
  const action = async (kind, context) =>
    (await server.actions(uri, rangeOf(0, 0), context)).find((action) => action.kind === kind);

  it("serves only between initialize and shutdown", async () => {
    server = await startServer({ initializes: false });
    await server.open(uri, WARNED);
    await assert.rejects(hover(), { code: -32002 });
    await assert.rejects(server.request("shutdown"), { code: -32002 });
    await server.initialize();
    assert.equal(await hover(), null);
    await assert.rejects(server.initialize(), { code: -32600 });
    await server.request("shutdown");
    await server.open(uri, WARNED);
    await assert.rejects(hover(), { code: -32600 });
    assert.deepEqual(server.received, []);
  });

  it("gives only commands to a client that takes no literals", async () => {
    server = await startServer({
      capabilities: APPLIES,
      answers: { "workspace/applyEdit": () => ({ applied: true }) },
    });
    await server.open(uri, WARNED);
    const actions = await server.actions(uri, rangeOf(1, 10));
    assert.deepEqual([...new Set(actions.flatMap(Object.keys))], ["title", "command", "arguments"]);
    await server.request("workspace/executeCommand", actions[0]);
    const { edit } = await server.next("workspace/applyEdit");
    assert.equal(edited(WARNED, edit.changes[uri]), WARNED.replace("Daily", "daily"));
  });

  for (const contentFormat of [
    ["plaintext", "markdown"],
    ["markdown", "plaintext"],
  ]) {
    it(`hovers in the first of ${contentFormat}`, async () => {
      server = await startServer({ capabilities: { textDocument: { hover: { contentFormat } } } });
      await server.open(uri, WARNED);
      assert.equal((await hover()).contents.kind, contentFormat[0]);
    });
  }

  it("keeps the earlier settings when null is pushed", async () => {
    server = await startServer();
    for (const settings of [{ beacon: { rules: { "update-invalid": "error" } } }, null])
      await server.notify("workspace/didChangeConfiguration", { settings });
    await server.open(uri, WARNED);
    assert.equal((await server.diagnostics(uri))[0].severity, 1);
  });

  describe("the user hears", () => {
    it("that the editor refused an edit", async () => {
      server = await startServer({
        capabilities: APPLIES,
        answers: { "workspace/applyEdit": () => ({ applied: false, failureReason: "Locked." }) },
      });
      await server.open(uri, WARNED);
      await server.run("beacon.server.edit", { uri, action: "fixAll" });
      assert.match(await server.message(), /^a\.txt: The editor did not make the change.*Locked/);
    });

    for (const [what, spoil, message] of [
      ["mended", () => server.change(uri, 2, undefined, withLinks("a")), /nothing to change/],
      ["closed", () => server.notify("textDocument/didClose", { textDocument }), /not an open/],
    ]) {
      it(`that an action came too late, as the text was ${what}`, async () => {
        server = await startServer({ capabilities: RESOLVES });
        await server.open(uri, WARNED);
        const fixAll = await action("source.fixAll");
        await spoil();
        assert.equal((await server.request("codeAction/resolve", fixAll)).edit, undefined);
        assert.match(await server.message(), message);
      });
    }

    it("that the text changed while an action was resolved", async () => {
      server = await startServer({ capabilities: RESOLVES });
      await server.open(uri, LONG);
      const resolved = server.request("codeAction/resolve", await action("source.fixAll"));
      await hover();
      await server.change(uri, 2, rangeOf(4, 0), "x");
      assert.equal((await resolved).edit, undefined);
      assert.match(await server.message(), /changed meanwhile/);
    });

    it("why a rewrite is refused, when it is chosen and not when it is listed", async () => {
      server = await startServer({ capabilities: withLiterals() });
      await server.open(uri, inXml("<link"));
      await server.diagnostics(uri);
      const { command } = await action("source.expand");
      assert.deepEqual(server.received, []);
      await server.request("workspace/executeCommand", command);
      assert.match(await server.message(), /^a\.txt, line \d+: /);
    });

    it("why Fix All is refused, unless it runs on saving and the cause stands as an error", async () => {
      server = await startServer({ capabilities: RESOLVES });
      await server.open(uri, '<beacon update="Daily">\n<link source="u:a"/>\n<link');
      assert.ok(codes(await server.diagnostics(uri)).includes("xml-syntax"));
      const only = ["source.fixAll"];
      assert.equal(await action(only[0], { only, triggerKind: 2 }), undefined);
      assert.deepEqual(server.received, []);
      assert.equal(await action(only[0], { only, triggerKind: 1 }), undefined);
      assert.match(await server.message(), /Nothing was changed/);
    });

    it("of a result that the editor failed to show", async () => {
      const { uri, folder } = onDisk(withLinks("a"));
      server = await startServer({
        capabilities: { window: { showDocument: { support: true } } },
        answers: { "window/showDocument": () => Promise.reject(new Error("No window.")) },
      });
      assert.match((await server.run("beacon.server.convert", { uri, to: "xml" })).uri, /a\.xml$/);
      assert.deepEqual(
        [await server.message(), folder.list()],
        ["Made a.xml: 1 link.", ["a.txt", "a.xml"]],
      );
    });

    it("a file's name as text, in titles and messages", async () => {
      const { uri } = onDisk(withLinks("a"), "[a](command:b).txt");
      server = await startServer();
      const params = { command: "beacon.server.check", arguments: [{ uri }], workDoneToken: 0 };
      await server.request("workspace/executeCommand", params);
      assert.equal((await server.next("$/progress")).value.title, "Checking [a] (command:b).txt");
      assert.match(await server.message(), / in \[a\] \(command:b\)\.txt,/);
    });
  });

  for (const [whose, workDoneToken] of [
    ["client's", "t"],
    ["server's", undefined],
  ]) {
    it(`cancels by the ${whose} own progress token`, async () => {
      const { folder, uri } = onDisk(withLinks(times(2_000_000, String).join("\n")));
      server = await startServer({ capabilities: { window: { workDoneProgress: true } } });
      const answer = server.request("workspace/executeCommand", {
        command: "beacon.server.convert",
        arguments: [{ uri, to: "turtle" }],
        workDoneToken,
      });
      const { token } = await server.next("$/progress");
      await server.notify("window/workDoneProgress/cancel", { token });
      assert.deepEqual([await answer, folder.list()], [null, ["a.txt"]]);
    });
  }

  it("shows a change's progress until the editor has applied it", async () => {
    let stages;
    async function apply() {
      // An answer shows that all that was sent before it has arrived.
      await server.request("textDocument/foldingRange", { textDocument });
      stages = server.received.flatMap(({ params }) => params.value?.kind ?? []);
      return { applied: true };
    }
    server = await startServer({
      capabilities: APPLIES,
      answers: { "workspace/applyEdit": apply },
    });
    await server.open(uri, withLinks("b", "a"));
    await server.request("workspace/executeCommand", {
      command: "beacon.server.edit",
      arguments: [{ uri, action: "sort" }],
      workDoneToken: "t",
    });
    assert.ok(stages.includes("begin") && !stages.includes("end"), String(stages));
    await server.next("$/progress", ({ value }) => value.kind === "end");
  });

  describe("Check", () => {
    it("does not heed the encoding that is set for conversions", async () => {
      const { uri } = onDisk(withLinks("a|Müller"));
      server = await startServer({ initializationOptions: { convert: { encoding: "latin2" } } });
      await server.run("beacon.server.check", { uri });
      assert.deepEqual(await server.diagnostics(uri), []);
    });

    it("follows the file as it is mended, and deleted", async () => {
      const { uri, path } = onDisk(withFields("#UPDATE: Daily", "", "u:a", "u:a"));
      server = await startServer();
      await server.run("beacon.server.check", { uri });
      assert.equal((await server.diagnostics(uri)).length, 2);
      writeFileSync(path, WARNED);
      assert.deepEqual(codes(await server.diagnostics(uri)), ["update-invalid"]);
      rmSync(path);
      assert.deepEqual(await server.diagnostics(uri), []);
    });
  });
});
