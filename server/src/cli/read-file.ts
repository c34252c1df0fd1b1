import { createReadStream, fstatSync, statSync, type Stats } from "node:fs";
import type { Input } from "../bytes/input";
import { fileError } from "./file-error";
import { unpacked, isGzip } from "../bytes/unpack";

export const STDIN = "-";

export function statOf(path: string): Stats {
  try {
    return path === STDIN ? fstatSync(0) : statSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** `onRead` hears how many bytes have been read, and of how many if that is known. It may wait or throw. */
export function fileInput(
  path: string,
  onRead?: (bytes: number, total?: number) => void | Promise<void>,
): Input {
  const stats = statOf(path);
  if (stats.isDirectory()) throw new Error(`Cannot read ${path}: it is a directory.`);

  async function* read(): AsyncGenerator<Uint8Array> {
    const stream: AsyncIterable<Uint8Array> =
      path === STDIN ? process.stdin : createReadStream(path);
    let bytes = 0;
    try {
      for await (const chunk of stream) {
        yield chunk;
        await onRead?.((bytes += chunk.length), stats.isFile() ? stats.size : undefined);
      }
    } catch (error) {
      throw fileError("read", path, error);
    }
  }
  return {
    name: path,
    size: stats.size,
    isRepeatable: path !== STDIN && stats.isFile(),
    open: () => unpacked(read()),
  };
}

export async function isPacked(path: string): Promise<boolean> {
  for await (const start of createReadStream(path, { end: 1 })) return isGzip(start as Uint8Array);
  return false;
}
