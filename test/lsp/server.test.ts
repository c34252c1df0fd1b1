/** The built server, over stdio. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { folderWith } from "../support/cli";
import { inXml, times, withFields, withLinks } from "../support/dumps";
import { edited, rangeOf } from "../support/editor";
import { startServer, withLiterals } from "../support/server";

const uri = "file:///nowhere/a.txt";
const textDocument = { uri };
const WARNED = withFields("#UPDATE: Daily", "", "u:a");
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe("the language server", () => {
  let server;
  afterEach(async () => {
    await server.stop();
    assert.equal(server.errors(), "");
  });

  const actions = (only) => server.actions(uri, rangeOf(0, 0), { only });

  it("follows edits, with no workspace, settings or capabilities", async () => {
    server = await startServer();
    await server.open(uri, "#FORMAT: BEACON\r#NAME: 😀\r\n#UPDATE: Daily\nu:a\n");
    assert.deepEqual((await server.diagnostics(uri, 1))[0].range, rangeOf(2, 9, 2, 14));
    await server.change(uri, 2, rangeOf(1, 9, 2, 10), "\n#UPDATE: d");
    assert.deepEqual(await server.diagnostics(uri, 2), []);
    const { contents } = await server.request("textDocument/hover", {
      textDocument,
      position: { line: 2, character: 2 },
    });
    assert.equal(contents.kind, "plaintext");
    assert.equal(
      (await server.request("textDocument/documentSymbol", { textDocument }))[0].location.uri,
      uri,
    );
  });

  it("takes settings at the start, pushed and pulled", async () => {
    let pulled = null;
    server = await startServer({
      capabilities: { workspace: { configuration: true } },
      initializationOptions: { rules: { "update-invalid": "error" } },
      answers: { "workspace/configuration": () => [pulled] },
    });
    await server.open(uri, WARNED);
    assert.equal((await server.diagnostics(uri))[0].severity, 1);
    await server.notify("workspace/didChangeConfiguration", {
      settings: { beacon: { rules: { "update-invalid": "hint" } } },
    });
    assert.equal((await server.diagnostics(uri))[0].severity, 4);
    pulled = { rules: { "update-invalid": "off" } };
    await server.notify("workspace/didChangeConfiguration", { settings: null });
    assert.deepEqual(await server.diagnostics(uri), []);
  });

  it("leaves other XML alone until its root is <beacon>", async () => {
    server = await startServer();
    await server.open(uri, '<other><link source="u:a"/></beacon>', "xml");
    assert.equal(await actions(), null);
    await server.change(uri, 2, rangeOf(0, 1, 0, 6), "beacon");
    assert.deepEqual(codes(await server.diagnostics(uri)), ["xml-namespace"]);
    await server.notify("textDocument/didClose", { textDocument });
    assert.deepEqual(await server.diagnostics(uri), []);
  });

  it("outlives requests that make no sense", async () => {
    server = await startServer();
    await server.open(uri, inXml("<link"));
    await server.notify("textDocument/didOpen", {});
    await server.notify("textDocument/didChange", {
      textDocument,
      contentChanges: [{ range: {}, text: 1 }],
    });
    server.child.stdin.write("Content-Length: 3\r\n\r\n{{{");
    const methods = [
      "hover",
      "completion",
      "codeAction",
      "inlayHint",
      "references",
      "rangeFormatting",
      "semanticTokens/range",
    ];
    for (const params of [
      {},
      { textDocument },
      { textDocument, position: { line: -1, character: 1e9 }, range: rangeOf(1e9, 0, -1, 0) },
    ]) {
      await Promise.allSettled(
        methods.map((method) => server.request(`textDocument/${method}`, params)),
      );
    }
    await assert.rejects(
      server.request("workspace/executeCommand", { command: "toString" }),
      /no command/,
    );
    await server.open("untitled:b", WARNED);
    assert.deepEqual(codes(await server.diagnostics("untitled:b")), ["update-invalid"]);
  });

  it("answers a hover while a long check runs, and publishes only the latest", async () => {
    server = await startServer();
    await server.open(uri, withLinks(times(500_000, String).join("\n")));
    await server.change(uri, 2, rangeOf(4, 0, 4, 1), "1");
    assert.ok(
      await server.request("textDocument/hover", {
        textDocument,
        position: { line: 400_000, character: 0 },
      }),
    );
    assert.deepEqual(server.received, []);
    const { version, diagnostics } = await server.next("textDocument/publishDiagnostics");
    assert.deepEqual([version, codes(diagnostics)], [2, ["link-duplicate"]]);
  });

  describe("gives a whole-file action", () => {
    const text = "#UPDATE: Daily\r\n\r\nu:a\r\nu:a";
    const expected = "#FORMAT: BEACON\r\n#UPDATE: daily\r\n\r\nu:a\r\n";
    const fixAll = async (capabilities, only, codeAction) => {
      server = await startServer({
        capabilities: withLiterals(capabilities, codeAction),
        answers: { "workspace/applyEdit": () => ({ applied: true }) },
      });
      await server.open(uri, text);
      return (await actions(only)).find(({ kind }) => kind === "source.fixAll");
    };

    it("with its edit, when asked for by name", async () => {
      assert.equal(
        edited(
          text,
          (await fixAll({ workspace: { applyEdit: true } }, ["source.fixAll"])).edit.changes[uri],
        ),
        expected,
      );
    });

    it("to be resolved", async () => {
      const action = await fixAll(
        { workspace: { workspaceEdit: { documentChanges: true } } },
        undefined,
        { resolveSupport: { properties: ["edit"] } },
      );
      const [change] = (await server.request("codeAction/resolve", action)).edit.documentChanges;
      assert.deepEqual([change.textDocument.version, edited(text, change.edits)], [1, expected]);
    });

    it("as a command", async () => {
      const { command } = await fixAll({ workspace: { applyEdit: true } });
      await server.request("workspace/executeCommand", command);
      assert.equal(
        edited(text, (await server.next("workspace/applyEdit")).edit.changes[uri]),
        expected,
      );
    });
  });

  it("counts all problems, and tells what fixes mend and leave", async () => {
    server = await startServer({
      capabilities: { workspace: { applyEdit: true } },
      answers: { "workspace/applyEdit": () => ({ applied: true }) },
    });
    const links = ["http://example.org/b", "|x"];
    const text = withLinks(...times(101, () => "a"), ...links).replace("\n", "\n#OURS: 1\n");
    await server.open(uri, text);
    assert.deepEqual(await server.run("beacon.server.summary", { uri }), {
      links: 2,
      errors: 0,
      warnings: 102,
      problems: 103,
    });
    const { mended, left } = await server.run("beacon.server.mend", { uri });
    assert.deepEqual(mended, [{ code: "link-duplicate", count: 100 }]);
    assert.deepEqual(left.map(({ code, line }) => `${code} ${line}`).sort(), [
      "field-unknown 1",
      "link-no-source 7",
      "link-url-in-pattern 6",
    ]);
    assert.equal(
      edited(text, (await server.next("workspace/applyEdit")).edit.changes[uri]),
      withLinks("a", ...links).replace("\n", "\n#OURS: 1\n"),
    );
  });

  it("says why there is nothing to change", async () => {
    server = await startServer();
    await server.open(uri, withFields("", "u:a||u:b"));
    for (const [action, reason] of Object.entries({
      sort: /in order already/,
      expand: /in full already/,
      fixAll: /no problem has a fix/,
      fixRule: /no problem of this kind/,
      restore: /read the characters rightly/,
    })) {
      await server.run("beacon.server.edit", { uri, action });
      assert.match(await server.message(), reason);
    }
  });

  it("tells a dump on disk from other files", async () => {
    const folder = folderWith({ text: withLinks("a"), xml: inXml(""), log: "12:00 started\n" });
    server = await startServer();
    const answers = ["text", "xml", "log", "missing"].map((name) =>
      server.run("beacon.server.isDump", { uri: pathToFileURL(folder.path(name)).href }),
    );
    assert.deepEqual(await Promise.all(answers), [true, true, false, false]);
  });

  describe("converts", () => {
    it("the buffer to a new file, which it writes itself if need be", async () => {
      const folder = folderWith({ "a.txt": "saved", "a.jsonl": "taken" });
      const textDocument = { uri: pathToFileURL(folder.path("a.txt")).href };
      server = await startServer();
      await server.open(textDocument.uri, withLinks("unsaved", "|x"));
      const [action] = await server.request("textDocument/codeAction", {
        textDocument,
        range: rangeOf(0, 0),
        context: { diagnostics: [], only: ["source.convert.jsonl"] },
      });
      await server.request("workspace/executeCommand", action);
      assert.match(
        (await server.next("window/showMessage")).message,
        /^Made a-2\.jsonl: 1 link, 1 line left out\. Left out 1 line, in line 6/,
      );
      assert.deepEqual(
        [folder.read("a.jsonl"), JSON.parse(folder.read("a-2.jsonl")).source],
        ["taken", "http://example.org/unsaved"],
      );
    });

    it("through a client that creates and shows files", async () => {
      server = await startServer({
        capabilities: {
          workspace: { applyEdit: true, workspaceEdit: { resourceOperations: ["create"] } },
          window: { showDocument: { support: true } },
        },
        answers: {
          "workspace/applyEdit": () => ({ applied: true }),
          "window/showDocument": () => ({ success: true }),
        },
      });
      await server.open("untitled:Untitled-1", withLinks("a"));
      for (const expected of ["untitled:Untitled-1.xml", "untitled:Untitled-1-2.xml"]) {
        await server.run("beacon.server.convert", { uri: "untitled:Untitled-1", to: "xml" });
        const [create, { edits }] = (await server.next("workspace/applyEdit")).edit.documentChanges;
        assert.deepEqual(
          [create.uri, create.options.overwrite, (await server.next("window/showDocument")).uri],
          [expected, false, expected],
        );
        assert.match(edits[0].newText, /<link source="a"\/>/);
      }
    });

    it("an untitled buffer into a temporary folder, for a client that cannot", async () => {
      server = await startServer();
      const result = await server.run("beacon.server.convert", {
        uri: "untitled:table",
        to: "beacon",
        text: "source,target\nu:a,u:b",
      });
      assert.equal(readFileSync(fileURLToPath(result.uri), "utf8"), withFields("", "u:a||u:b"));
    });

    it("nothing that is no dump", async () => {
      const folder = folderWith({ "a.txt": "<html>" });
      server = await startServer();
      assert.equal(
        await server.run("beacon.server.convert", {
          uri: pathToFileURL(folder.path("a.txt")).href,
          to: "xml",
        }),
        null,
      );
      assert.match(
        (await server.next("window/showMessage")).message,
        /^Made nothing of a\.txt, line 1: This is an HTML page/,
      );
      assert.deepEqual(folder.list(), ["a.txt"]);
    });
  });

  describe("works from disk", () => {
    const large = () => {
      const folder = folderWith({ "a.txt": withLinks(times(500_000, String).join("\n"), "0") });
      return { folder, uri: pathToFileURL(folder.path("a.txt")).href };
    };

    it("to check a file", async () => {
      const { uri } = large();
      server = await startServer();
      assert.deepEqual(await server.run("beacon.server.check", { uri }), {
        links: 500_000,
        errors: 0,
        warnings: 1,
      });
      assert.deepEqual(codes(await server.diagnostics(uri)), ["link-duplicate"]);
    });

    it("with progress, and leaves no file when it is cancelled", async () => {
      const { folder, uri } = large();
      server = await startServer();
      const answer = server.request("workspace/executeCommand", {
        command: "beacon.server.convert",
        arguments: [{ uri, to: "turtle" }],
        workDoneToken: "t",
      });
      await server.next("$/progress", ({ value }) => value.kind === "report");
      await server.notify("$/cancelRequest", { id: 1 });
      assert.deepEqual([await answer, folder.list()], [null, ["a.txt"]]);
      await server.next("$/progress", ({ value }) => value.kind === "end");
    });
  });
});
