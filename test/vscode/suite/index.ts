/** The suite that runs inside VS Code, which calls `run`. */
import "./setup";
// First, since it looks at the editor before any dump has started the server.
import "./activation.test";
import "./detection.test";
import "./diagnostics.test";
import "./reading.test";
import "./writing.test";
import "./xml.test";
import "./conversion.test";
import "./encoding.test";
import "./settings.test";
import { window } from "vscode";
import { RESULTS, type Result } from "../results";
import { execute, hasDisk, write } from "./editor";

afterEach(async () => {
  while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await execute("workbench.action.revertAndCloseActiveEditor");
  }
});

export async function run() {
  const results: Result[] = [];
  await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on("pass", (test) => results.push({ title: test.fullTitle() }))
      .on("pending", (test) => results.push({ title: test.fullTitle(), skipped: true }))
      .on("fail", (test, error) => results.push({ title: test.fullTitle(), error: `${error}` }));
  });
  if (hasDisk) await write(RESULTS, JSON.stringify(results));
  else console.log(RESULTS, JSON.stringify(results));
}
