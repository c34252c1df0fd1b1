/** What the author must know about how the bytes were decoded. */
import { t } from "../basics/language";
import { quote } from "../basics/wording";
import type { TextChunk } from "../bytes/decode";
import { aside, type Aside } from "./entries";

export interface DecodingAside extends Aside {
  readonly decoding: Omit<TextChunk, "text">;
}

export function isDecoding(entry: Aside): entry is DecodingAside {
  return "decoding" in entry;
}

/** Makes an aside of the first line that is not plain UTF-8, and of the first that is in doubt. */
export function decodingWatcher(): (chunk: TextChunk, line: number) => DecodingAside | undefined {
  let told = 0;
  return ({ text, ...decoding }, line) => {
    const { foreign, misdeclared, doubt } = decoding;
    const weight = doubt ? 2 : (foreign ?? misdeclared) ? 1 : 0;
    if (weight <= told) return undefined;
    told = weight;
    const firstLine = /^[^\r\n]{0,1000}/.exec(text)?.[0] ?? "";
    const written = { syntax: "text", text: firstLine, line, column: 0 } as const;
    return { ...aside("encoding", written, foreign ?? "utf-8"), decoding };
  };
}

/** How the text was read, if that needs saying. */
export function describeDecoding({
  foreign,
  misdeclared,
  doubt,
}: Omit<TextChunk, "text">): string | undefined {
  if (doubt) return doubt;
  if (misdeclared) return t("The XML declares the encoding {0}, but is UTF-8.", quote(misdeclared));
  return foreign && t("The input is not UTF-8, and was read as {0}.", foreign);
}
