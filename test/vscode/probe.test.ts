/** "Try the links" in the window, against a mock on the loopback. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { startWeb } from "../../scripts/vscode/web";
import { Workbench } from "../../scripts/vscode/workbench";
import { mockSite, stopMocks } from "../probe/mocks";

describe("trying the links in VS Code", () => {
  let workbench: Workbench, site;
  const proxyless = process.env.no_proxy;
  before(() => (process.env.no_proxy = "*"));
  after(() =>
    proxyless === undefined ? delete process.env.no_proxy : (process.env.no_proxy = proxyless),
  );
  afterEach(async () => {
    await workbench?.close();
    stopMocks();
  });

  async function tryIn(startHost) {
    site = await mockSite(({ url }) => [url === "/alice" ? 200 : 404]);
    const folder = scratchFolder();
    const dump = `#FORMAT: BEACON\n#PREFIX: http://example.org/\n#TARGET: ${site.origin}/\n\nalice\nbob\n`;
    writeFileSync(join(folder, "a.txt"), dump);
    workbench = await Workbench.launch(await startHost(folder));
    await workbench.load();
    await workbench.openFile("a.txt");
    await workbench.editorOf("a.txt").getByText("→").first().waitFor();
    await workbench.command("BEACON: Try the links");
    return workbench.page.locator(".notifications-toasts");
  }

  it("asks first, and then marks the dead link", async () => {
    const toasts = await tryIn((folder) => startCodeServer({ folder }));
    await toasts.getByText(`Send requests to 127.0.0.1:${site.port}?`).waitFor();
    assert.deepEqual(site.sockets, []);
    await toasts.getByRole("button", { name: "Try the links" }).click();
    await toasts.getByRole("button", { name: "Try local addresses too" }).click();
    await workbench.page.locator(".markers-panel").getByText("target-dead").waitFor();
  });

  it("refuses in a folder that is not trusted", async () => {
    const toasts = await tryIn((folder) => startCodeServer({ folder, untrusted: true }));
    await toasts.getByText("only in a folder that you trust").waitFor();
    assert.deepEqual(site.sockets, []);
  });

  it("says on the web that it cannot", async () => {
    const toasts = await tryIn((folder) => startWeb({ folder }));
    await toasts.getByText("from within a browser").waitFor();
    assert.deepEqual(site.sockets, []);
  });
});
