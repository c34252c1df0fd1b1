/** "Try the links", against a mock on the loopback. */
import assert from "node:assert/strict";
import { mockSite, stopMocks } from "../probe/mocks";
import { withFields } from "../support/dumps";
import { edited, rangeOf } from "../support/editor";
import { startServer, withLiterals } from "../support/server";

const uri = "untitled:a";
const OWN_RULES = { rules: { "address-local": "off" } };

describe("trying the links in an editor", () => {
  let server, site, text, questions;
  afterEach(async () => {
    await server.stop();
    stopMocks();
  });

  /** `presses` says for each question in turn whether its button is pressed. */
  async function start(answer, presses, ...tokens) {
    site = await mockSite(answer);
    questions = [];
    const ask = ({ message, actions }) =>
      presses[questions.push(message) - 1] ? actions[0] : null;
    server = await startServer({
      capabilities: withLiterals(),
      initializationOptions: OWN_RULES,
      answers: { "window/showMessageRequest": ask },
      env: { no_proxy: "*" },
    });
    text = withFields(
      "#PREFIX: http://example.org/",
      `#TARGET: ${site.origin}/old/{ID}`,
      "",
      ...tokens,
    );
    await server.open(uri, text);
    await server.diagnostics(uri);
  }
  const probe = () => server.run("beacon.server.probe", { uri });
  const shown = async (version) =>
    (await server.diagnostics(uri, version)).map(
      ({ code, range }) => `${code} ${range.start.line}`,
    );

  it("names the host, and asks nothing of it without a yes", async () => {
    await start(() => [200], [false], "a");
    assert.equal(await probe(), null);
    assert.match(questions[0], /^Send requests to 127\.0\.0\.1:\d+\? That tries 1 link/);
    assert.deepEqual(site.sockets, []);
  });

  it("needs a second yes for a local address, and else says that nothing was judged", async () => {
    await start(() => [200], [true, false], "a");
    await probe();
    assert.match(questions[1], /^127\.0\.0\.1 is on this computer/);
    assert.match(await server.message(), /^No request got an answer/);
    assert.deepEqual([site.sockets, await shown()], [[], ["target-unknown 4"]]);
  });

  it("leaves a finding standing until its line changes", async () => {
    await start(({ url }) => [url === "/old/a" ? 200 : 404], [true, true], "a", "b", "c");
    assert.deepEqual(await probe(), { links: 3, errors: 2, warnings: 0 });
    assert.deepEqual(await shown(), ["target-dead 5", "target-dead 6"]);
    await server.change(uri, 2, rangeOf(5, 0), "x\ny\n");
    assert.deepEqual(await shown(2), ["target-dead 7", "target-dead 8"]);
    await server.change(uri, 3, rangeOf(7, 1), "2");
    assert.deepEqual(await shown(3), ["target-dead 8"]);
    await server.change(uri, 4, rangeOf(2, text.split("\n")[2].length), ".html");
    assert.deepEqual(await shown(4), []);
  });

  it("offers the new TARGET, also after the lines have moved", async () => {
    const moved = ({ url }) =>
      url.startsWith("/old/")
        ? [301, { location: url.replace("old", "new") }]
        : [url.length > 6 ? 404 : 200];
    await start(moved, [true, true], "a", "b");
    await probe();
    const named = { range: rangeOf(1, 0), newText: "#NAME: n\n" };
    await server.change(uri, 2, named.range, named.newText);
    const [fix] = await server.actions(uri, rangeOf(3, 10), { only: ["quickfix"] });
    const before = edited(text, [named]);
    assert.equal(edited(before, fix.edit.changes[uri]), before.replace("/old/", "/new/"));
  });

  it("can be cancelled while it asks", async () => {
    const cancel = () => server.notify("$/cancelRequest", { id: 1 });
    await start(() => (cancel(), [200]), [true, true], ..."abcdefghijklmnop");
    assert.equal(await probe(), null);
    assert.ok(site.requests.length < 16);
  });
});
