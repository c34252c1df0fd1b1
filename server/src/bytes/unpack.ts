/** Packed input, told by its magic bytes. */
import { Refusal } from "../basics/refusal";
import { joinBytes, peek, totalOf, type Chunk, type Chunks } from "./input";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The chunks, unpacked if they are packed. */
export async function* unpacked(chunks: Chunks): AsyncGenerator<Chunk, void> {
  const { first, all } = await peek(
    chunks,
    totalOf<Chunk>(2, (chunk) => chunk.length),
  );
  if (!isGzip(joinBytes(first.filter((chunk) => typeof chunk !== "string"))))
    return void (yield* all);
  const packed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await all.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value as BufferSource);
    },
    cancel: async () => void (await all.return?.()),
  });
  try {
    yield* packed.pipeThrough(new DecompressionStream("gzip"));
  } catch (error) {
    const { code = "", message } = error as Error & { code?: string };
    throw code.startsWith("Z_")
      ? new Refusal(`The gzip data is damaged or cut off (${message}).`)
      : error;
  }
}
