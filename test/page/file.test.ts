/** What the one file promises before it runs. */
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { visiting } from "./visitor";

describe("dist/beacon.html", () => {
  const visit = visiting();

  it("has at most 3 MB", () => assert.ok(statSync("dist/beacon.html").size <= 3_000_000));

  it("has a policy that allows no connection, and no script but its own", async () => {
    const { page } = await visit();
    const policy = await page.getAttribute("[http-equiv=Content-Security-Policy]", "content");
    assert.deepEqual(policy.replace(/sha256-[^']+/, "HASH").split("; "), [
      "default-src 'none'",
      "base-uri 'none'",
      "form-action 'none'",
      "script-src 'HASH' 'wasm-unsafe-eval'",
      "worker-src blob:",
      "style-src 'unsafe-inline'",
      "img-src data:",
    ]);
  });

  it("works from a static host, where its policy stops even a request to that host", async () => {
    const asked = [];
    const host = createServer((request, response) => {
      asked.push(request.url);
      response.setHeader("Content-Type", "text/html").end(readFileSync("dist/beacon.html"));
    });
    await new Promise((resolve) => host.listen(0, "127.0.0.1", resolve));
    try {
      const { page, press, sees } = await visit();
      page.context().removeAllListeners("request");
      page.removeAllListeners("console");
      await page.goto(`http://127.0.0.1:${host.address().port}/beacon.html`);
      await press(/workbook/);
      await sees(".verdict h2", "6 links");
      await assert.rejects(page.evaluate(`fetch("/other")`), /Failed to fetch/);
      assert.deepEqual(asked, ["/beacon.html"]);
    } finally {
      host.close().closeAllConnections();
    }
  });

  it("names its libraries, as LICENSES.txt does", async () => {
    const { page, press } = await visit();
    await press("Libraries and licences");
    const shown = await page.textContent("dialog pre");
    for (const name of ["@codemirror/view", "@codemirror/lsp-client", "marked", "@e965/xlsx"])
      for (const text of [shown, readFileSync("dist/LICENSES.txt", "utf8")])
        assert.ok(text.includes(`\n${name} (`) || text.startsWith(`${name} (`), name);
  });
});
