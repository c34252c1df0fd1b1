import { MAX_LINE_LENGTH } from "../../basics/limits";
import { isLineEnd } from "../../bytes/decoders";
import { LINE_END } from "../position";

export function splitLines(text: string): string[] {
  if (!text.includes("\r")) return text.split("\n");
  // A plain string splits much faster than a pattern.
  const lines = text.split("\r\n");
  const isMixed = lines.some((line) => line.includes("\n") || line.includes("\r"));
  return isMixed ? text.split(LINE_END) : lines;
}

/**
 * Cuts chunks of text anew, into whole lines that each have their line end. A line past the limit
 * comes out at once, and its rest is skipped.
 */
export class LineSplitter {
  private open = "";
  private afterCarriageReturn = false;
  private isSkipping = false;

  push(chunk: string): string {
    if (chunk === "") return "";
    let text = this.afterCarriageReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    this.afterCarriageReturn = chunk.endsWith("\r");
    if (this.isSkipping) {
      const end = LINE_END.exec(text);
      if (!end) return "";
      text = text.slice(end.index + end[0].length);
      this.isSkipping = false;
    }
    let cut = text.length;
    while (cut > 0 && !isLineEnd(text.charCodeAt(cut - 1))) cut--;
    const lines = cut > 0 ? this.open + text.slice(0, cut) : "";
    this.open = (cut > 0 ? "" : this.open) + text.slice(cut);
    return this.open.length < MAX_LINE_LENGTH ? lines : lines + this.end();
  }

  /** The last line, which is empty if the text ends with a line break. It is given once. */
  end(): string {
    const last = this.isSkipping ? "" : `${this.open}\r\n`;
    this.open = "";
    this.isSkipping = true;
    return last;
  }
}
