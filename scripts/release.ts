/** Fills one folder, by default release/, with all that is handed on. It needs a fresh build. */
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { name, version } from "../package.json";
import { packageExtension } from "./vscode/extension";

const folder = process.argv[2] ?? "release";
const [vsix, tarball] = [`${name}-${version}.vsix`, `${name}-${version}.tgz`];
const COPIES = {
  "beacon.html": "dist/beacon.html",
  LICENSE: "LICENSE",
  "LICENSES.txt": "dist/LICENSES.txt",
};

mkdirSync(folder, { recursive: true });
packageExtension(join(folder, vsix));
execSync(`npm pack --silent --pack-destination "${folder}"`);
for (const [file, source] of Object.entries(COPIES)) copyFileSync(source, join(folder, file));

// As `sha256sum --check` reads them.
const sums = [vsix, tarball, ...Object.keys(COPIES)].map(
  (file) =>
    `${createHash("sha256")
      .update(readFileSync(join(folder, file)))
      .digest("hex")}  ${file}\n`,
);
writeFileSync(join(folder, "SHA256SUMS"), sums.join(""));
console.log(`${folder}:\n${sums.join("")}`);
