import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support/cli";
import { withLinks } from "../support/dumps";
import { rangeOf } from "../support/editor";
import { startServer, withLiterals } from "../support/server";

const TWICE = withLinks("a", "a");

describe(".beaconrc.json in an editor", () => {
  let server, folder, uri;
  afterEach(() => server.stop());

  async function open(files) {
    folder = folderWith({ "d/a.txt": TWICE, ...files });
    uri = pathToFileURL(folder.path("d/a.txt")).href;
    const initializationOptions = { rules: { "link-duplicate": "hint" } };
    server = await startServer({ capabilities: withLiterals(), initializationOptions });
    await server.open(uri, TWICE);
  }
  const severities = async () => (await server.diagnostics(uri)).map(({ severity }) => severity);

  async function turnOff() {
    const actions = await server.actions(uri, rangeOf(5, 0));
    const { command } = actions.find(({ title }) => title.startsWith("Turn off"));
    await server.request("workspace/executeCommand", command);
  }

  it("wins over the settings, and is followed as it changes", async () => {
    await open({ ".beaconrc.json": '{"rules":{"link-duplicate":"error"}}' });
    assert.deepEqual(await severities(), [1]);
    writeFileSync(folder.path(".beaconrc.json"), '{"rulez":{}}');
    assert.deepEqual(await severities(), [4]);
    assert.match(await server.message(), /“rulez” is not known/);
  });

  it("gives its dialect to the search of the workspace", async () => {
    folder = folderWith({ "a.txt": withLinks("a|label|words|page") });
    server = await startServer({ rootUri: pathToFileURL(folder.root).href });
    const names = async () =>
      (await server.request("workspace/symbol", { query: "label" })).map(({ name }) => name);
    assert.deepEqual(await names(), ["a label"]);
    writeFileSync(folder.path(".beaconrc.json"), '{"dialect":"2012"}');
    assert.deepEqual(await names(), ["a label words"]);
  });

  it("is made by a quick fix, which the command line then heeds", async () => {
    await open({});
    await severities();
    await turnOff();
    assert.deepEqual(await severities(), []);
    assert.equal(folder.run("check --strict d").status, 0);
  });

  it("keeps its other keys and its layout when a rule is turned off", async () => {
    await open({ ".beaconrc.json": '{\r\n\t"dialect": "2012"\r\n}' });
    await turnOff();
    assert.equal(
      folder.read(".beaconrc.json"),
      '{\r\n\t"dialect": "2012",\r\n\t"rules": {\r\n\t\t"link-duplicate": "off"\r\n\t}\r\n}\r\n',
    );
  });

  it("is left alone if it is no JSON", async () => {
    await open({ ".beaconrc.json": "{ // mine" });
    await turnOff();
    assert.equal(folder.read(".beaconrc.json"), "{ // mine");
  });
});
