declare module "unbzip2-stream/lib/bit_iterator" {
  export interface Bits {
    bytesRead: number;
  }
  export default function bitIterator(next: () => Uint8Array | undefined): Bits;
}

declare module "unbzip2-stream/lib/bzip2" {
  import type { Bits } from "unbzip2-stream/lib/bit_iterator";

  const bzip2: {
    header(bits: Bits): number;
    /** Unpacks one block. Gives the stream's checksum so far, or null at its end. */
    decompress(
      bits: Bits,
      write: (byte: number) => void,
      scratch: Int32Array,
      size: number,
      checksum: number,
    ): number | null;
  };
  export default bzip2;
}
