/**
 * A file's name need not be UTF-8. In a path of ours, each byte of such a name beyond ASCII is a
 * lone surrogate, as in Python, and becomes that byte again for the system.
 */
import { isUtf8 } from "node:buffer";

export function pathOfBytes(bytes: Buffer): string {
  return isUtf8(bytes)
    ? bytes.toString()
    : String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)));
}

export function bytesOfPath(path: string): Buffer {
  const parts = path.split(/(\p{Surrogate})/u);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0)) : Buffer.from(part))),
  );
}
