import { MAX_LINE_LENGTH } from "../../basics/limits";
import { LINE_END } from "../position";

export function splitLines(text: string): string[] {
  return text.split(text.includes("\r") ? LINE_END : "\n");
}

/** Cuts chunks of text into lines. A line past the limit comes out at once, and its rest is skipped. */
export class LineSplitter {
  private open = "";
  private afterCarriageReturn = false;
  private isSkipping = false;

  push(chunk: string): string[] {
    if (chunk === "") return [];
    const lines = splitLines(
      this.afterCarriageReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk,
    );
    this.afterCarriageReturn = chunk.endsWith("\r");
    if (this.isSkipping) lines.shift();
    else lines[0] = this.open + lines[0];
    this.isSkipping = lines.length === 0;
    this.open = lines.pop() ?? "";
    if (this.open.length >= MAX_LINE_LENGTH) {
      lines.push(this.open);
      this.open = "";
      this.isSkipping = true;
    }
    return lines;
  }

  /** The last line, which is empty if the text ends with a line break. It is given once. */
  end(): string[] {
    const last = this.isSkipping ? [] : [this.open];
    this.isSkipping = true;
    return last;
  }
}
