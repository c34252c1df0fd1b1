/** A ZIP archive as a stream, from its start. */
import { Unzip, UnzipInflate, UnzipPassThrough, type UnzipDecoderConstructor } from "fflate";
import { joinBytes, type Bytes } from "./input";

/** A member's next bytes. Its first piece is empty. */
export interface ZipPiece {
  name: string;
  bytes: Uint8Array;
}

/** Packed data can grow a thousandfold, so little is unpacked at a time. */
const STEP = 16 * 1024;
/** Enough for the directory of some ten thousand members. */
const TAIL_LENGTH = 1024 * 1024;

/** Only the wanted members are unpacked. Their checksums are compared at the archive's end. */
export async function* unzipped(
  bytes: Bytes,
  isWanted: (name: string) => boolean,
): AsyncGenerator<ZipPiece> {
  let pieces: ZipPiece[] = [];
  const checksums: number[] = [];
  const unzip = new Unzip((member) => {
    const { name } = member;
    const wanted = isWanted(name);
    const number = wanted ? checksums.push(0) - 1 : -1;
    member.ondata = (error, data) => {
      if (error && wanted) throw error;
      if (!wanted || data.length === 0) return;
      checksums[number] = crc32(data, checksums[number]!);
      pieces.push({ name, bytes: data });
    };
    if (wanted) pieces.push({ name, bytes: new Uint8Array() });
    // A member that is not started would be kept in memory.
    if (wanted && ![0, 8].includes(member.compression)) throw new Error("unknown method");
    const method = member.compression === 0 ? UnzipPassThrough : UnzipInflate;
    unzip.register(wanted ? method : skipping(member.compression));
    member.start();
  });
  const tail: Uint8Array[] = [];
  let tailLength = 0;
  for await (const chunk of bytes) {
    for (tail.push(chunk), tailLength += chunk.length; tailLength - tail[0]!.length > TAIL_LENGTH;)
      tailLength -= tail.shift()!.length;
    for (let from = 0; from < chunk.length; from += STEP) {
      unzip.push(chunk.subarray(from, from + STEP));
      yield* pieces;
      pieces = [];
    }
  }
  unzip.push(new Uint8Array(), true);
  yield* pieces;
  const listed = listedChecksums(joinBytes(tail));
  if (!listed || !checksums.every((checksum) => listed.has(checksum)))
    throw new Error("wrong checksum");
}

function skipping(compression: number): UnzipDecoderConstructor {
  return class {
    static compression = compression;
    ondata(): void {}
    push(): void {}
  };
}

/** Those in the directory at the archive's end, if that end is there. The library reads past them. */
function listedChecksums(tail: Uint8Array): Set<number> | undefined {
  const view = new DataView(tail.buffer, tail.byteOffset, tail.length);
  const checksums = new Set<number>();
  let isComplete = false;
  for (let offset = 0; offset + 22 <= tail.length; offset++) {
    const signature = view.getUint32(offset, true);
    if (signature === 0x02014b50) checksums.add(view.getInt32(offset + 16, true));
    isComplete ||= signature === 0x06054b50;
  }
  return isComplete ? checksums : undefined;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, word) => {
  for (let bit = 0; bit < 8; bit++) word = (word >>> 1) ^ (word & 1 ? 0xedb88320 : 0);
  return word;
});

function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index++)
    crc = CRC_TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}
