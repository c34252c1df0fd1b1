import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import manifest from "../../package.json";
import { scratchFolder } from "./scratch";

const FILES = [
  "dist/beacon.js",
  "dist/libraries",
  "dist/extension.js",
  "dist/preview.js",
  "dist/web/extension.js",
  "dist/web/server.js",
  "dist/LICENSES.txt",
  "syntaxes/beacon.tmLanguage.json",
  "language-configuration.json",
  "package.nls.json",
  "package.nls.de.json",
  "schema/beaconrc.json",
  "images/icon.png",
  "images/diagnostics.png",
  "images/walkthrough/import.svg",
  "images/walkthrough/dump.svg",
  "README.md",
  "LICENSE",
];

const NPM_ONLY = ["bin", "types", "exports", "scripts", "devDependencies"];

/** Copies the built extension to a folder of its own: `files` in package.json belongs to npm. */
export function stageExtension(): string {
  const folder = scratchFolder();
  for (const file of FILES) cpSync(file, join(folder, file), { recursive: true });
  const entries = Object.entries({ ...manifest, files: FILES });
  const staged = Object.fromEntries(entries.filter(([key]) => !NPM_ONLY.includes(key)));
  writeFileSync(join(folder, "package.json"), JSON.stringify(staged, null, 2));
  return folder;
}

/** Writes a .vsix, and returns vsce's list of what is in it. */
export function packageExtension(path: string): string {
  const vsce = resolve("node_modules/@vscode/vsce/vsce");
  const flags = ["--no-dependencies", "--allow-missing-repository", "--no-rewrite-relative-links"];
  return execFileSync(process.execPath, [vsce, "package", "--out", resolve(path), ...flags], {
    cwd: stageExtension(),
    encoding: "utf8",
  });
}
