/** An editor hands over text, not bytes. Only the saved file can tell whether it decoded them rightly. */
import { Refusal } from "../../basics/refusal";
import { decode } from "../../bytes/decode";
import { firstNonAscii } from "../../bytes/decoders";
import type { Chunks } from "../../bytes/input";

export interface SavedText {
  /** The first characters beyond ASCII that are saved as UTF-8, with some of their line. */
  sample?: string;
  /** Only if the file is not all UTF-8, or declares that it is not. */
  foreign?: ForeignText;
}

export interface ForeignText {
  encoding: string;
  /** The whole file, decoded. */
  text: string;
  /** How many of its own characters look like lost ones. */
  lost: number;
  /** If the decoding cannot be trusted, some text that is in doubt. */
  doubtful?: string;
  /** Whether an XML declaration names the file's encoding, or another. */
  declaration?: "right" | "wrong";
}

/** What editors show for bytes that do not fit their encoding. */
export const LOST = /[\0\x80-\x9F\uFFFD\p{Cs}]/u;

export function countLost(text: string): number {
  return text.match(new RegExp(LOST, "gu"))?.length ?? 0;
}

export async function readSavedText(bytes: Chunks): Promise<SavedText> {
  const texts: string[] = [];
  let sample: string | undefined;
  let foreign: Omit<ForeignText, "text" | "lost"> | undefined;
  try {
    for await (const { text, foreign: encoding, isDeclared, misdeclared, doubt } of decode(bytes)) {
      texts.push(text);
      if (encoding) foreign ??= { encoding, declaration: isDeclared ? "right" : undefined };
      else sample ??= sampleOf(text);
      if (misdeclared) foreign ??= { encoding: "utf-8", declaration: "wrong" };
      if (doubt && foreign) foreign.doubtful ??= sampleOf(text) ?? "";
      if (doubt && foreign && isDeclared) foreign.declaration = "wrong";
    }
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "encoding")) throw error;
    foreign = { encoding: "unknown", doubtful: "" };
  }
  if (!foreign) return { sample };
  const text = texts.join("");
  const lost = foreign.doubtful === undefined ? countLost(text) : 0;
  return { sample, foreign: { ...foreign, text, lost } };
}

/** What is left of a text in whatever encoding it is read: its ASCII, and where other characters stand. */
export function outlineOf(text: string): string {
  return text.replace(/[^\0-\x7F]+/g, "\uFFFD");
}

export async function isSameInOutline(text: string, bytes: Chunks): Promise<boolean> {
  let saved = "";
  for await (const chunk of decode(bytes)) saved += chunk.text;
  // Editors unify line ends, and some add a last one.
  const plain = (text: string): string => outlineOf(text).replace(/\r\n?/g, "\n").trimEnd();
  return plain(text.replace(/^\uFEFF+/, "")) === plain(saved);
}

function sampleOf(text: string): string | undefined {
  const index = firstNonAscii(text);
  if (index < 0) return undefined;
  return /.{0,40}[^\0-\x7F].{0,40}/u.exec(text.slice(Math.max(0, index - 40), index + 200))?.[0];
}
