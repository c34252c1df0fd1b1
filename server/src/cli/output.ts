/** Writes text as UTF-8, to standard output or to an open file. */
import { fstatSync, write } from "node:fs";
import { fileError } from "./file-error";
import { clearProgress } from "./terminal";

export type Text = AsyncIterable<string> | Iterable<string>;

/** Each write to a file wakes another thread, so there should be few. */
const FILE_BATCH = 1024 * 1024;

export async function print(text: string | Text): Promise<void> {
  if (text === "") return;
  const chunks = typeof text === "string" ? [text] : text;
  try {
    await (fstatSync(1).isFile() ? writeText(1, chunks) : writeChunks(chunks, writeToPipe, 0));
  } catch (error) {
    // A reader that has gone, as `head` does, ends the run quietly.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") process.exit();
    throw fileError("write", "standard output", error);
  }
}

export function writeText(descriptor: number, text: Text): Promise<void> {
  return writeChunks(text, (bytes) => writeBytes(descriptor, bytes), FILE_BATCH);
}

/** Sends at least `batch` bytes at a time. The next are made while those are being written, so two buffers take turns. */
async function writeChunks(
  text: Text,
  send: (bytes: Uint8Array) => Promise<void>,
  batch: number,
): Promise<void> {
  const encoder = new TextEncoder();
  let [free, busy] = [Buffer.alloc(0), Buffer.alloc(0)];
  let length = 0;
  let writing = Promise.resolve();
  async function flush(): Promise<void> {
    await writing;
    writing = send(free.subarray(0, length));
    // A failure is met at the next `await`, and must not count as unhandled until then.
    writing.catch(() => {});
    [free, busy, length] = [busy, free, 0];
  }
  try {
    for await (const chunk of text) {
      const needed = length + 3 * chunk.length;
      if (free.length < needed) free = Buffer.concat([free], 2 * needed);
      length += encoder.encodeInto(chunk, free.subarray(length)).written;
      if (length > batch) await flush();
    }
    if (length > 0) await flush();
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

/** Or to a terminal. It waits for a slow reader. */
function writeToPipe(bytes: Uint8Array): Promise<void> {
  const { stdout } = process;
  // The same error reaches the callback below.
  if (stdout.listenerCount("error") === 0) stdout.on("error", () => {});
  if (stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) =>
    stdout.write(bytes, (error) => (error ? reject(error) : resolve())),
  );
}
