import { execSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/**
 * Installs npm packages into .vscode-test/NAME on first use, and returns that folder. The hosts
 * are not devDependencies, since an install of this package from a git URL would pull them in.
 */
export function installOnce(
  name: string,
  packages: string[],
  finish: (folder: string) => void,
): string {
  const folder = resolve(".vscode-test", name);
  const receipt = join(folder, "installed");
  if (existsSync(receipt)) return folder;

  console.error(`Installing ${packages.join(" and ")} into ${folder}, once…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, `install --save-exact --ignore-scripts ${packages.join(" ")}`);
  finish(folder);
  writeFileSync(receipt, "");
  return folder;
}

/** Runs npm silently; its output is part of the error if it fails. */
export function npm(cwd: string, command: string, env: NodeJS.ProcessEnv = {}): void {
  execSync(`npm ${command} --no-audit --no-fund`, {
    cwd,
    env: { ...process.env, ...env },
    stdio: "pipe",
    maxBuffer: Infinity,
  });
}
