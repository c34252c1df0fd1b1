/** An editor hands over text, not bytes. Only the saved file can tell whether it decoded them rightly. */
import { decode } from "../../bytes/decode";
import type { Chunks } from "../../bytes/input";

export interface SavedText {
  /** The first characters beyond ASCII that are saved as UTF-8, with some of their line. */
  sample?: string;
  /** Only if the file is not all UTF-8. */
  foreign?: ForeignText;
}

export interface ForeignText {
  encoding: string;
  /** The whole file, decoded. */
  text: string;
  /** How many of its own characters look like lost ones. */
  lost: number;
  /** Why the decoding cannot be trusted, and some text that is in doubt. */
  doubt?: { reason: string; sample?: string };
  /** Whether it is XML in the encoding that it declares. */
  isDeclared: boolean;
}

/** What editors show for bytes that do not fit their encoding. */
export const LOST = /[\0\x80-\x9F\uFFFD\p{Cs}]/u;

export function countLost(text: string): number {
  return text.match(new RegExp(LOST, "gu"))?.length ?? 0;
}

export async function readSavedText(bytes: Chunks): Promise<SavedText> {
  const texts: string[] = [];
  let sample: string | undefined;
  let first: Pick<ForeignText, "encoding" | "isDeclared"> | undefined;
  let doubt: ForeignText["doubt"];
  for await (const chunk of decode(bytes)) {
    texts.push(chunk.text);
    if (chunk.foreign) first ??= { encoding: chunk.foreign, isDeclared: chunk.isDeclared === true };
    else sample ??= sampleOf(chunk.text);
    if (chunk.doubt) doubt ??= { reason: chunk.doubt, sample: sampleOf(chunk.text) };
  }
  if (!first) return { sample };
  const text = texts.join("");
  return { sample, foreign: { ...first, text, lost: countLost(text), doubt } };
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
  const index = text.search(/[^\0-\x7F]/);
  if (index < 0) return undefined;
  return /.{0,40}[^\0-\x7F].{0,40}/u.exec(text.slice(Math.max(0, index - 40), index + 200))?.[0];
}
