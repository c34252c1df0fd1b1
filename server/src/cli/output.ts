/** Writes bytes, and text as UTF-8, to standard output or to an open file. */
import { fstatSync, write } from "node:fs";
import { t } from "../basics/language";
import { printable } from "../basics/wording";
import { ByteList } from "../bytes/byte-list";
import type { Chunks } from "../bytes/input";
import { fileError } from "./file-error";
import { clearProgress } from "./terminal";

export type Content = Chunks;

/** Each write to a file wakes another thread, so there should be few. */
const FILE_BATCH = 1024 * 1024;
const LARGE_CHUNK = 256 * 1024;

let hasReader = true;

/**
 * Tells whether anyone still reads. Once the reader has gone, as `head` does, the rest is not even
 * made, but the run goes on: its exit code and its changes to files must not depend on that.
 */
export async function print(content: string | Content): Promise<boolean> {
  if (content === "" || !hasReader) return hasReader;
  const chunks = typeof content === "string" ? [content] : content;
  try {
    await (fstatSync(1).isFile() ? writeContent(1, chunks) : writeChunks(chunks, writeToPipe, 0));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE")
      throw fileError("write", t("standard output"), error);
    hasReader = false;
  }
  return hasReader;
}

/** A file's own lines: exact for a program, and without the characters that a terminal would obey. */
export async function printContent(lines: Iterable<Uint8Array>): Promise<void> {
  const shown = (bytes: Uint8Array): string =>
    Buffer.from(bytes)
      .toString()
      .replace(/[^\r\n\t]+/g, printable)
      .replace(/\r\n?/g, "\n");
  await print(process.stdout.isTTY ? Array.from(lines, shown) : lines);
}

export function writeContent(descriptor: number, content: Content): Promise<void> {
  return writeChunks(content, (bytes) => writeBytes(descriptor, bytes), FILE_BATCH);
}

/**
 * Sends at least `batch` bytes at a time. The next are made while those are being written, so two
 * buffers take turns. Large chunks of bytes go out as they are, and must last until the next has come.
 */
async function writeChunks(
  content: Content,
  send: (bytes: Uint8Array) => Promise<void>,
  batch: number,
): Promise<void> {
  let [free, busy] = [new ByteList(), new ByteList()];
  let writing = Promise.resolve();
  async function sendNext(bytes: Uint8Array): Promise<void> {
    await writing;
    writing = send(bytes);
    // A failure is met at the next `await`, and must not count as unhandled until then.
    writing.catch(() => {});
  }
  async function flush(): Promise<void> {
    if (free.length === 0) return;
    await sendNext(free.content);
    [free, busy] = [busy, free];
    free.length = 0;
  }
  try {
    for await (const chunk of content) {
      if (typeof chunk === "string") free.addText(chunk);
      else if (chunk.length < LARGE_CHUNK) {
        await writing;
        free.addBytes(chunk);
      } else {
        await flush();
        await sendNext(chunk);
      }
      if (free.length > batch) await flush();
    }
    await flush();
  } finally {
    await writing;
  }
}

async function writeBytes(descriptor: number, bytes: Uint8Array): Promise<void> {
  while (bytes.length > 0) {
    const written = await new Promise<number>((resolve, reject) => {
      write(descriptor, bytes, (error, count) => (error ? reject(error) : resolve(count)));
    });
    bytes = bytes.subarray(written);
  }
}

/** A terminal counts as a pipe here. It waits for a slow reader. */
function writeToPipe(bytes: Uint8Array): Promise<void> {
  const { stdout } = process;
  // The same error reaches the callback below.
  if (stdout.listenerCount("error") === 0) stdout.on("error", () => {});
  if (stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) =>
    stdout.write(bytes, (error) => (error ? reject(error) : resolve())),
  );
}
