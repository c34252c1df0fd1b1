import { encoded, type Bytes, type Chunks } from "./input";

export function gunzipped(bytes: Bytes): Bytes {
  return through(new DecompressionStream("gzip"), bytes);
}

export function gzipped(chunks: Chunks): Bytes {
  return through(new CompressionStream("gzip"), encoded(chunks));
}

/** Feeds a stream only when it has nothing to give. With `pipeThrough`, Node would queue 16,384 chunks. */
async function* through(
  { readable, writable }: CompressionStream | DecompressionStream,
  bytes: Bytes,
): Bytes {
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let reading = reader.read();
  /** What comes out until the stream has taken its input. */
  async function* until(taking: Promise<void>): Bytes {
    const taken = taking.then(() => undefined);
    for (let next; (next = await Promise.race([reading, taken])) && !next.done;) {
      yield next.value;
      reading = reader.read();
    }
  }
  try {
    for await (const chunk of bytes) {
      // The maker of a chunk may use its bytes again.
      yield* until(writer.write(new Uint8Array(chunk)));
    }
    yield* until(writer.close().then(() => reader.closed));
  } finally {
    await reader.cancel().catch(() => {});
  }
}
