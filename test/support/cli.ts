import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const BEACON = resolve("dist/beacon.js");

const folders = [];
process.once("exit", () =>
  folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** A scratch folder with these files, in which the built command runs. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "beacon-test-"));
  folders.push(root);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return {
    root,
    path: (name) => join(root, name),
    read: (name, encoding = "utf8") => readFileSync(join(root, name), encoding),
    list: () => readdirSync(root).sort(),
    /** A command line for bash, in which `beacon` is the built command. */
    shell: (line, encoding = "utf8") =>
      spawnSync("bash", ["-c", `beacon() { "${process.execPath}" "${BEACON}" "$@"; }; ${line}`], {
        cwd: root,
        encoding,
      }),
    run: (args, { input = "", nodeFlags = [] } = {}) =>
      spawnSync(process.execPath, [...nodeFlags, BEACON, ...args.split(" ").filter(Boolean)], {
        cwd: root,
        input,
        encoding: "utf8",
        maxBuffer: 1e9,
      }),
  };
}
