import { Command, Option } from "commander";
import { mkdtemp, readdir, realpath, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { t } from "../basics/language";
import type { Disk, Internet, Listed } from "../lsp/host";
import { SYSTEM_CLOCK } from "./network/clock";
import { fileInput } from "./read-file";
import { createFile, replaceFile } from "./write-file";

const disk: Disk = {
  read: (uri, onRead) => fileInput(fileURLToPath(uri), onRead),
  async stamp(uri) {
    const { ino, size, ctimeMs } = await stat(fileURLToPath(uri));
    return `${ino} ${size} ${ctimeMs}`;
  },
  list: (uri) => listFolder(fileURLToPath(uri)),
  create: (uri, text) => createFile(fileURLToPath(uri), text),
  replace: (uri, text) => replaceFile(fileURLToPath(uri), text),
  makeTemporaryFolder: async () => pathToFileURL(await mkdtemp(join(tmpdir(), "beacon-"))).href,
};

/** Symbolic links are followed. Broken ones are left out, and so are pipes, which reading would empty. */
async function listFolder(path: string): Promise<Listed[]> {
  const folder = await realpath(path);
  const listed: Listed[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    const own = join(folder, name);
    const kind = entry.isSymbolicLink() ? await stat(own).catch(() => undefined) : entry;
    if (!kind?.isFile() && !kind?.isDirectory()) continue;
    const identity = kind === entry ? own : await realpath(own);
    listed.push({ name, isFolder: kind.isDirectory(), identity });
  }
  return listed;
}

const internet: Internet = {
  connect: async (allowLocal) =>
    new (await import("./network/node-network")).NodeNetwork(allowLocal, process.env),
  clock: SYSTEM_CLOCK,
};

export function lspCommand(): Command {
  return (
    new Command("lsp")
      .description(t("run the language server on standard input and output"))
      // Editors add these of their own accord.
      .addOption(new Option("--stdio").hideHelp())
      .addOption(new Option("--clientProcessId <id>").hideHelp())
      .action(async () => (await import("../lsp/node")).serveOnStdio(disk, internet))
  );
}
