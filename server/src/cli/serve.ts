/** The language server, with this machine's disk and network. */
import { mkdtemp, readdir, realpath, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Disk, Internet, Listed } from "../lsp/host";
import { serveOnStdio } from "../lsp/node";
import { SYSTEM_CLOCK } from "./network/clock";
import { useNativeUtf8 } from "./native-utf8";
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

export function serve(): void {
  useNativeUtf8();
  serveOnStdio(disk, internet);
}
