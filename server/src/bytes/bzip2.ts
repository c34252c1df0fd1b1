/** The library's own stream needs Node and cannot wait for its reader, so its blocks are asked for one by one. */
import bitIterator from "unbzip2-stream/lib/bit_iterator";
import bzip2 from "unbzip2-stream/lib/bzip2";
import type { Bytes } from "./input";

const LARGEST_BLOCK = 900_000;
/** A packed block is never longer than this. */
const READ_AHEAD = 1_000_000;

export async function* bunzip2(bytes: Bytes): Bytes {
  const input = bytes[Symbol.asyncIterator]();
  const queue: Uint8Array[] = [];
  let queued = 0;
  async function readUpTo(length: number): Promise<void> {
    for (let next; queued < length && !(next = await input.next()).done;) {
      if (next.value.length > 0) queue.push(next.value);
      queued += next.value.length;
    }
  }
  await readUpTo(READ_AHEAD);
  const bits = bitIterator(() => queue.shift());
  const scratch = new Int32Array(LARGEST_BLOCK);
  // Several streams may follow each other, as parallel packers write them.
  while (bits.bytesRead < queued) {
    bzip2.header(bits);
    for (let checksum: number | null = 0; checksum !== null;) {
      const block: number[] = [];
      checksum = bzip2.decompress(
        bits,
        (byte) => block.push(byte),
        scratch,
        LARGEST_BLOCK,
        checksum,
      );
      yield new Uint8Array(block);
      await readUpTo(bits.bytesRead + READ_AHEAD);
    }
  }
}
