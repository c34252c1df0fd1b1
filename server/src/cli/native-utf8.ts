import { isAscii, isUtf8, transcode } from "node:buffer";
import { decodeUtf8With } from "../bytes/decoders";

/** On text with umlauts, this takes a quarter of the time of `TextDecoder`. */
export function useNativeUtf8(): void {
  decodeUtf8With((bytes) => {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (isAscii(buffer)) return buffer.toString("latin1");
    return isUtf8(buffer) ? transcode(buffer, "utf8", "utf16le").toString("utf16le") : undefined;
  });
}
