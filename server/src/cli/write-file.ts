/** Files appear whole or not at all: they are written beside their place, and moved there when complete. */
import { constants, readlinkSync, realpathSync, rmSync, statSync, type Stats } from "node:fs";
import { access, copyFile, link, open, rename, type FileHandle } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { t } from "../basics/language";
import { gzipped } from "../bytes/gzip";
import { refusal } from "../jobs/gate";
import { fileError } from "./file-error";
import { print, writeContent, type Content } from "./output";
import { bytesOfPath, pathOfBytes } from "./paths";
import { isPacked, statOf } from "./read-file";

const unfinished = new Set<Buffer>();
let isWatching = false;

/** Writes a result to the path that the user named. A name that ends in `.gz` gets it packed. */
export async function replaceFile(path: string, content: Content): Promise<void> {
  if (/\.(?:xz|bz2|zip)$/i.test(path))
    throw new Error(t("Cannot write {0}: of packed files, only .gz can be written.", path));
  await replace(path, /\.gz$/i.test(path) ? gzipped(content) : content);
}

/** To be called before a file is read: gives the way to save it anew, unless someone else has done so meanwhile. */
export function rewriterOf(path: string): (content: Content) => Promise<void> {
  const read = statOf(path);
  return async (content) => {
    if (!read.isFile()) throw refusal(t("Only a plain file can be changed in place."));
    if (await isPacked(path))
      throw refusal(t("A packed file cannot be changed in place. Unpack it first."));
    await replace(path, content, () => {
      const now = statOf(path);
      if (now.mtimeMs !== read.mtimeMs || now.size !== read.size || now.ino !== read.ino)
        throw refusal(t("Another program has changed the file meanwhile. Try again."));
    });
  };
}

/** Keeps the permissions of an older file. A symbolic link stays one. */
async function replace(path: string, content: Content, beforeMoving?: () => void): Promise<void> {
  try {
    const place = destinationOf(path);
    if (typeof place === "number")
      return void (await (place === 1 ? print(content) : writeContent(place, content)));
    const file = bytesOfPath(place);
    const old = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) return await fill(await open(file, "w"), content, false);
    if (old) await access(file, constants.W_OK);
    await writeBeside(place, content, old, (draft) => (beforeMoving?.(), rename(draft, file)));
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Where symbolic links lead, even to nothing yet. `/dev/stdout` and its like lead to an open descriptor. */
function destinationOf(path: string): string | number {
  for (let hops = 0; hops < 40; hops++) {
    const folder = pathOfBytes(realpathSync.native(bytesOfPath(dirname(path)), "buffer"));
    if (/^\/(?:dev|proc\/\d+)\/fd$/.test(folder)) return Number(basename(path));
    try {
      path = resolve(folder, pathOfBytes(readlinkSync(bytesOfPath(path), "buffer")));
    } catch {
      break;
    }
  }
  return path;
}

/** Writes a file, and fails if there is one already. */
export async function createFile(path: string, content: Content): Promise<void> {
  try {
    // Not every file system has hard links.
    await writeBeside(path, content, undefined, (draft) =>
      link(draft, path).catch(() => copyFile(draft, path, constants.COPYFILE_EXCL)),
    );
  } catch (error) {
    throw fileError("write", path, error);
  }
}

async function writeBeside(
  path: string,
  content: Content,
  like: Stats | undefined,
  move: (draft: Buffer) => Promise<void>,
): Promise<void> {
  const name = `.${basename(path).slice(0, 50)}.${Math.random().toString(36).slice(2)}.part`;
  const draft = bytesOfPath(`${dirname(path)}/${name}`);
  removeUnfinishedOnExit();
  unfinished.add(draft);
  try {
    const handle = await open(draft, "wx", like ? 0o600 : 0o666);
    if (like) {
      // Only an administrator can give a file to someone else.
      await handle.chown(like.uid, like.gid).catch(() => {});
      await handle.chmod(like.mode);
    }
    await fill(handle, content, true);
    await move(draft);
  } finally {
    rmSync(draft, { force: true });
    unfinished.delete(draft);
  }
}

/** Unless a file is on the disk before it is moved, a power cut can leave it empty. */
async function fill(handle: FileHandle, content: Content, syncs: boolean): Promise<void> {
  try {
    await writeContent(handle.fd, content);
    if (syncs) await handle.sync();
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
