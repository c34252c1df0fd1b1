/** Files appear whole or not at all: they are written beside their place, and moved there when complete. */
import { constants, rmSync, statSync } from "node:fs";
import { access, copyFile, link, open, realpath, rename, type FileHandle } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileError } from "./file-error";
import { writeText, type Text } from "./output";

const unfinished = new Set<string>();
let isWatching = false;

/** Writes a file, or replaces it and keeps its permissions. A symbolic link stays one. */
export async function replaceFile(path: string, text: Text): Promise<void> {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) return await fill(await open(path, "w"), text);
    if (old) await access(path, constants.W_OK);
    const place = old ? await realpath(path) : path;
    await writeBeside(place, async (draft) => {
      const handle = await open(draft, "wx", old ? 0o600 : 0o666);
      if (old) {
        // Only an administrator can give a file to someone else.
        await handle.chown(old.uid, old.gid).catch(() => {});
        await handle.chmod(old.mode);
      }
      await fill(handle, text);
      await rename(draft, place);
    });
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Writes a file, and fails if there is one already. */
export async function createFile(path: string, text: Text): Promise<void> {
  try {
    await writeBeside(path, async (draft) => {
      await fill(await open(draft, "wx"), text);
      // Not every file system has hard links.
      await link(draft, path).catch(() => copyFile(draft, path, constants.COPYFILE_EXCL));
    });
  } catch (error) {
    throw fileError("write", path, error);
  }
}

async function writeBeside(path: string, write: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(
    dirname(path),
    `.${basename(path).slice(0, 50)}.${Math.random().toString(36).slice(2)}.part`,
  );
  removeUnfinishedOnExit();
  unfinished.add(draft);
  try {
    await write(draft);
  } finally {
    rmSync(draft, { force: true });
    unfinished.delete(draft);
  }
}

async function fill(handle: FileHandle, text: Text): Promise<void> {
  try {
    await writeText(handle.fd, text);
  } finally {
    await handle.close();
  }
}

function removeUnfinishedOnExit(): void {
  if (isWatching) return;
  isWatching = true;
  const remove = (): void => unfinished.forEach((draft) => rmSync(draft, { force: true }));
  process.once("exit", remove);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      remove();
      process.kill(process.pid, signal);
    });
  }
}
