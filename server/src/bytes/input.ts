/** Where the bytes or the text of a dump come from. The caller does the I/O. */

export type Chunk = Uint8Array | string;
export type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

export type Bytes = AsyncIterable<Uint8Array>;

export interface Input {
  /** A file name, whose ending may tell the format. */
  readonly name: string;
  /** Whether `open` can be called again. A pipe is read only once. */
  readonly isRepeatable: boolean;
  /** In bytes, if it is known. */
  readonly size?: number;
  open(): Chunks;
}

export function inputOf(content: Chunk | readonly Chunk[], name = ""): Input {
  const chunks = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  return { name, isRepeatable: true, open: () => chunks };
}

/** For work that takes several passes: what can be read only once is held in memory. */
export async function repeatable(input: Input): Promise<Input> {
  if (input.isRepeatable) return input;
  const chunks: Chunk[] = [];
  for await (const chunk of input.open()) chunks.push(chunk);
  return inputOf(chunks, input.name);
}

/** Takes items until `isEnough`, and gives them along with the whole sequence, still unread. */
export async function peek<T>(
  items: AsyncIterable<T> | Iterable<T>,
  isEnough: (latest: T) => boolean,
): Promise<{ first: T[]; all: AsyncIterableIterator<T>; close: () => Promise<void> }> {
  const rest =
    Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  const close = async (): Promise<void> => void (await rest.return?.());
  const first: T[] = [];
  for (let next; !(next = await rest.next()).done;) {
    first.push(next.value);
    if (isEnough(next.value)) break;
  }
  async function* all(): AsyncIterableIterator<T> {
    try {
      yield* first;
      for (let next; !(next = await rest.next()).done;) yield next.value;
    } finally {
      await close();
    }
  }
  return { first, all: all(), close };
}

/** For `peek`: enough once the items add up to this length. */
export function totalOf<T>(length: number, lengthOf: (item: T) => number): (item: T) => boolean {
  return (item) => (length -= lengthOf(item)) <= 0;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Text becomes UTF-8. */
export async function* encoded(chunks: Chunks): Bytes {
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield typeof chunk === "string" ? encoder.encode(chunk) : chunk;
}

/** For chunks whose bytes are UTF-8, in whole characters. */
export async function* asText(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  for await (const chunk of chunks) yield typeof chunk === "string" ? chunk : decoder.decode(chunk);
}

/** For libraries that take a web stream. */
export function streamOf(bytes: Bytes): ReadableStream<Uint8Array<ArrayBuffer>> {
  const iterator = bytes[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value as Uint8Array<ArrayBuffer>);
    },
    cancel: async () => void (await iterator.return?.()),
  });
}
