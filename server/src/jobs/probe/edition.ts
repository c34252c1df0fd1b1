/** Reads this file or its published copy, and notes what no link shows. */
import { firstNonAscii } from "../../bytes/decoders";
import type { Chunk, Chunks } from "../../bytes/input";
import { OPENING_LENGTH } from "../../format/detect";
import { readDump, type Dump, type ReadOptions } from "../../format/dump";
import type { Entry } from "../../format/entries";

export class TooLong extends Error {}

/** Its figures are complete once the dump has been read to its end. */
export class Edition {
  /** In bytes, unpacked. */
  length = 0;
  encoding = "utf-8";
  isAscii = true;
  /** The first characters, well enough to tell what kind of file it is. */
  opening = "";
  private readonly decoder = new TextDecoder();

  constructor(
    private readonly signal?: AbortSignal,
    private readonly maxLength = Infinity,
  ) {}

  async read(chunks: Chunks, options: ReadOptions): Promise<Dump> {
    const dump = await readDump(this.measured(chunks), options);
    return { ...dump, batches: this.watched(dump.batches) };
  }

  private async *measured(chunks: Chunks): AsyncGenerator<Chunk> {
    for await (const chunk of chunks) {
      this.signal?.throwIfAborted();
      if ((this.length += chunk.length) > this.maxLength) throw new TooLong();
      if (this.isAscii || this.opening.length < OPENING_LENGTH) this.lookAt(chunk);
      yield chunk;
    }
  }

  private lookAt(chunk: Chunk): void {
    const text = typeof chunk === "string" ? chunk : this.decoder.decode(chunk, { stream: true });
    this.isAscii &&= firstNonAscii(text) < 0;
    this.opening += text.slice(0, OPENING_LENGTH - this.opening.length);
  }

  private async *watched(batches: Dump["batches"]): AsyncGenerator<Entry[]> {
    for await (const batch of batches) {
      for (const entry of batch)
        if (entry.kind === "aside" && entry.reason === "encoding") this.encoding = entry.detail;
      yield batch;
    }
  }
}
