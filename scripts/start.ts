/** Opens examples/ with the extension loaded: in desktop VS Code, or else in a browser. */
import { execSync } from "node:child_process";
import { resolve } from "node:path";
import { findProgram } from "./vscode/programs";
import { startWeb } from "./vscode/web";

const folder = resolve("examples");
const file = "mistakes.txt";

function openOnDesktop(): void {
  const paths = [resolve(), folder, resolve(folder, file)].map((path) => `"${path}"`);
  execSync(`code --new-window --extensionDevelopmentPath ${paths.join(" ")}`, { stdio: "inherit" });
}

async function serveToBrowser(): Promise<void> {
  // Unlike a signal's default, an exit stops the server and removes its files.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
  const { url } = await startWeb({ folder, file });
  console.log(`VS Code for the Web is running. Open\n\n  ${url}\n`);
  console.log("If your browser does not find it, write localhost for beacon.localhost.");
  console.log("Your edits stay in the browser tab. Ctrl+C stops the server.");
}

if (findProgram("code")) openOnDesktop();
else void serveToBrowser();
