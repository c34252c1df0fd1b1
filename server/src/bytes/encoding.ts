/** What the first bytes of a file say about its encoding. */
import { decodeWindows1252 } from "./windows-1252";

/** How many bytes decide. */
export const SIGNATURE_LENGTH = 256;

/** The name under which an encoding is read, if it can be. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export function isKnownEncoding(label: string): boolean {
  return encodingNamed(label) !== undefined;
}

/** The encoding that a byte order mark stands for. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** Without a mark, UTF-16 shows by the zero byte that stands beside each Latin letter. */
export function unmarkedUtf16(opening: Uint8Array): string | undefined {
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) =>
      opening.filter((byte, index) => byte === 0 && index % 2 === parity).length / opening.length,
  );
  if (odd > 0.25 && even < 0.05) return "utf-16le";
  return even > 0.25 && odd < 0.05 ? "utf-16be" : undefined;
}

const DECLARATION = /^((?:\uFEFF|ï»¿|ÿþ|þÿ)*<\?xml\s[^>]{0,100}encoding\s*=\s*["'])([\w.:-]+)/;

/** The encoding that an XML declaration names, as it is written. */
export function declaredEncoding(opening: Uint8Array): string | undefined {
  return DECLARATION.exec(decodeWindows1252(opening).replaceAll("\0", ""))?.[2];
}

/** For text that is saved as UTF-8, whatever it was before. */
export function declareUtf8(text: string): string {
  return text.replace(DECLARATION, (whole, start: string, name: string) =>
    /^utf-8$/i.test(name) ? whole : `${start}UTF-8`,
  );
}
