import { encoded, streamOf, type Bytes, type Chunks } from "./input";

export function gunzipped(bytes: Bytes): Bytes {
  return streamOf(bytes).pipeThrough(new DecompressionStream("gzip"));
}

export async function* gzipped(chunks: Chunks): Bytes {
  yield* streamOf(copied(encoded(chunks))).pipeThrough(new CompressionStream("gzip"));
}

/** A stream reads ahead, while the maker of a chunk may use its bytes again. */
async function* copied(chunks: Bytes): Bytes {
  for await (const chunk of chunks) yield new Uint8Array(chunk);
}
