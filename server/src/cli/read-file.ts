import { createReadStream, fstatSync, statSync, type Stats } from "node:fs";
import { t } from "../basics/language";
import type { Input } from "../bytes/input";
import { MAGIC_LENGTH, packingOf, unpacked } from "../bytes/unpack";
import { fileError } from "./file-error";
import { bytesOfPath } from "./paths";

export const STDIN = "-";

/** A path may lead into an archive: `dumps.zip/links.txt`. */
function locate(path: string): { file: Buffer; member?: string } {
  for (const { index } of path.matchAll(/(?<=\.zip)[/\\](?=.)/gi)) {
    const file = bytesOfPath(path.slice(0, index));
    if (statSync(file, { throwIfNoEntry: false })?.isFile())
      return { file, member: path.slice(index + 1) };
  }
  return { file: bytesOfPath(path) };
}

export function statOf(path: string): Stats {
  try {
    return path === STDIN ? fstatSync(0) : statSync(locate(path).file);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export function isSameFile(a: Stats, b: Stats | undefined): boolean {
  return a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

type OnRead = (bytes: number, total?: number) => void | Promise<void>;

/** `onRead` hears how many bytes have been read, and of how many if that is known. It may wait or throw. */
export function fileInput(path: string, onRead?: OnRead): Input {
  const stats = statOf(path);
  if (stats.isDirectory()) throw new Error(t("Cannot read {0}: it is a directory.", path));
  return {
    name: path,
    size: stats.size,
    isRepeatable: path !== STDIN && stats.isFile(),
    open: () =>
      unpacked(bytesIn(path, stats.isFile() ? stats.size : undefined, onRead), locate(path).member),
  };
}

/** As they are on the disk. */
export async function* bytesIn(
  path: string,
  total?: number,
  onRead?: OnRead,
): AsyncGenerator<Uint8Array> {
  const stream: AsyncIterable<Uint8Array> =
    path === STDIN ? process.stdin : createReadStream(locate(path).file);
  let bytes = 0;
  try {
    for await (const chunk of stream) {
      yield chunk;
      await onRead?.((bytes += chunk.length), total);
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export async function isPacked(path: string): Promise<boolean> {
  for await (const start of createReadStream(locate(path).file, { end: MAGIC_LENGTH }))
    return packingOf(start as Uint8Array) !== undefined;
  return false;
}
