/** Runs the suite in suite/ inside each host, and repeats its results as tests of this run. */
import { runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { Test } from "mocha";
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { stageExtension } from "../../scripts/vscode/extension";
import { findProgram } from "../../scripts/vscode/programs";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { startWeb } from "../../scripts/vscode/web";
import { Workbench } from "../../scripts/vscode/workbench";
import { RESULTS, type Result } from "./results";

describeHost("code-server, with the .vsix installed", async (options) => {
  await runInBrowser(await startCodeServer(options));
  return readFileSync(join(options.folder, RESULTS), "utf8");
});

describeHost("VS Code for the Web", async (options) => runInBrowser(await startWeb(options)));

const desktop = process.env.VSCODE_DOWNLOAD ? undefined : findProgram("code");
if (desktop || process.env.VSCODE_DOWNLOAD) {
  describeHost("desktop VS Code", async ({ folder, suite }) => {
    await runTests({
      vscodeExecutablePath: desktop,
      version: process.env.VSCODE_DOWNLOAD,
      extensionDevelopmentPath: [stageExtension(), suite],
      extensionTestsPath: join(suite, "suite.js"),
      // The `code` launcher returns at once unless it is verbose.
      launchArgs: [
        folder,
        `--user-data-dir=${scratchFolder()}`,
        "--disable-telemetry",
        ...(desktop ? ["--verbose"] : []),
      ],
    });
    return readFileSync(join(folder, RESULTS), "utf8");
  });
} else {
  describe("desktop VS Code", () => {
    it("is skipped: `code` is not on the PATH, and VSCODE_DOWNLOAD names no version to fetch");
  });
}

function describeHost(name, run) {
  describe(name, function () {
    let results: Result[];

    before(async () => {
      results = JSON.parse(await run({ folder: scratchFolder(), suite: await buildSuite() }));
      // Mocha lists a suite's tests after its `before` hooks, so these still count.
      for (const result of results) this.addTest(asTest(result));
    });

    it("runs the suite", () => assert.ok(results.some((result) => !result.skipped)));
  });
}

function asTest({ title, error, skipped }: Result) {
  return new Test(title, skipped ? undefined : () => error && assert.fail(error));
}

/** An extension that holds only the suite, so that ours runs just as it is packaged. */
async function buildSuite() {
  const folder = scratchFolder();
  await build({
    entryPoints: [join(__dirname, "suite/index.ts")],
    outfile: join(folder, "suite.js"),
    bundle: true,
    format: "cjs",
    external: ["vscode"],
    // Or mocha's browser build would take the place of the suite's exports.
    define: { module: "undefined", define: "undefined" },
    logLevel: "error",
  });
  const manifest = { name: "suite", publisher: "beacon-lsp", version: "0.0.0" };
  const entries = { main: "suite.js", browser: "suite.js", activationEvents: [] };
  const engines = { vscode: "^1.91.0" };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, ...entries, engines }));
  return folder;
}

/** Opens the host and waits for the end of its tests. Returns the results if it logged them. */
async function runInBrowser(host) {
  const workbench = await Workbench.launch(host);
  try {
    const { page } = workbench;
    const log = [];
    await page.exposeFunction("codeAutomationLog", (_level, args) => log.push(...args));
    await page.addInitScript("window.codeAutomationExit = (code) => (window.exit = { code })");
    await page.goto(host.url);
    await page.waitForFunction("window.exit", null, { polling: 200, timeout: 600_000 });
    assert.equal(await page.evaluate("window.exit.code"), 0, log.join("\n"));
    return log[log.indexOf(RESULTS) + 1];
  } finally {
    await workbench.close();
  }
}
