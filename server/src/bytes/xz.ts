import { XzReadableStream } from "xz-decompress";
import { joinBytes, streamOf, type Bytes } from "./input";

/**
 * The library has one WebAssembly instance, and lets a second stream wait until the first has
 * ended. Comparing two files would never end, so each stream gets an instance of its own.
 */
const shared = XzReadableStream as unknown as {
  _moduleInstance: unknown;
  _moduleInstancePromise: unknown;
  _contextMutex: { acquire(): Promise<void>; release(): void };
};
shared._contextMutex = { acquire: () => Promise.resolve(), release() {} };
let starting: Promise<unknown> = Promise.resolve();

export async function* unxz(bytes: Bytes): Bytes {
  const input = withOneStream(bytes);
  const started = starting.then(async () => {
    shared._moduleInstance = shared._moduleInstancePromise = undefined;
    const reader = new XzReadableStream(streamOf(input)).getReader();
    return { reader, first: await reader.read() };
  });
  starting = started.catch(() => {});
  const { reader, first } = await started;
  for (let next = first; !next.done; next = await reader.read()) yield next.value;
  for await (const rest of input) void rest;
}

/** The library would stop in silence where a second stream follows the first. */
async function* withOneStream(bytes: Bytes): AsyncGenerator<Uint8Array> {
  const latin1 = new TextDecoder("latin1");
  let tail: Uint8Array = new Uint8Array();
  for await (const chunk of bytes) {
    const seen = joinBytes([tail, chunk]);
    if (/YZ\0{0,32}\xFD7zXZ\0/.test(latin1.decode(seen)))
      throw new Error("several streams in one file");
    tail = seen.slice(-40);
    if (chunk.length > 0) yield chunk;
  }
}
