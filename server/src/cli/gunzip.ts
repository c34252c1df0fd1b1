import { pipeline } from "node:stream";
import { joinBytes, peek, totalOf, type Chunk, type Chunks } from "../format/input";
import { Refusal } from "../format/refusal";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The chunks, unpacked if they begin with gzip's magic bytes. */
export async function* gunzipIfPacked(chunks: Chunks): AsyncGenerator<Chunk, void> {
  const { first, all } = await peek(
    chunks,
    totalOf<Chunk>(2, (chunk) => chunk.length),
  );
  if (!isGzip(joinBytes(first.filter((chunk) => typeof chunk !== "string"))))
    return void (yield* all);
  const { createGunzip } = await import("node:zlib");
  try {
    // Errors reach the loop that reads the last stream.
    yield* pipeline(all, createGunzip(), () => {}) as AsyncIterable<Uint8Array>;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw code.startsWith("Z_")
      ? new Refusal(`The gzip data is damaged or cut off (${message}).`)
      : error;
  }
}
