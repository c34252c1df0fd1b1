import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let root: string | undefined;

/** A new, empty folder that is removed when this process ends. */
export function scratchFolder(): string {
  root ??= createRoot();
  return mkdtempSync(join(root, "scratch-"));
}

function createRoot(): string {
  const folder = mkdtempSync(join(tmpdir(), "beacon-vscode-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
