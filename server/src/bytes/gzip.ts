import { encoded, streamOf, type Bytes, type Chunks } from "./input";

export function gunzipped(bytes: Bytes): Bytes {
  return streamOf(bytes).pipeThrough(new DecompressionStream("gzip"));
}

export async function* gzipped(chunks: Chunks): Bytes {
  yield* streamOf(encoded(chunks)).pipeThrough(new CompressionStream("gzip"));
}
