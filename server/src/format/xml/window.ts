import { isBlank } from "../characters";
import { advance, type Position } from "../position";

/**
 * The part of a streamed text that is still needed, from a cursor that only moves forward.
 * Offsets count from the start of the whole text.
 */
export class TextWindow {
  position: Position = { line: 0, character: 0 };
  private cursor = 0;
  private text = "";
  private start = 0;

  get end(): number {
    return this.start + this.text.length;
  }

  endsWith(text: string): boolean {
    return this.text.endsWith(text);
  }

  append(chunk: string): void {
    this.text = this.text.slice(this.cursor - this.start) + chunk;
    this.start = this.cursor;
  }

  moveTo(offset: number): Position {
    if (offset > this.cursor) {
      this.position = advance(
        this.position,
        this.text,
        this.cursor - this.start,
        offset - this.start,
      );
      this.cursor = offset;
    }
    return this.position;
  }

  /** From the cursor up to `offset`. */
  textTo(offset: number): string {
    return this.text.slice(this.cursor - this.start, offset - this.start);
  }

  /** Where the last tag before `offset` begins. */
  tagStart(offset: number): number {
    return Math.max(this.cursor, this.start + this.text.lastIndexOf("<", offset - this.start - 2));
  }

  /** Where the blanks before `offset` begin. */
  blanksStart(offset: number): number {
    while (offset > this.cursor && isBlank(this.text.charCodeAt(offset - this.start - 1))) offset--;
    return offset;
  }
}
