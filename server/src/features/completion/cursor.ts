import type { Document } from "../../format/editing/document";
import type { Position, Range } from "../../format/position";

/** The line's text on both sides of the cursor. */
export class Cursor {
  readonly before: string;
  readonly after: string;

  constructor(
    document: Document,
    readonly position: Position,
  ) {
    const line = document.text.line(position.line);
    this.before = line.slice(Math.max(0, position.character - 2000), position.character);
    this.after = line.slice(position.character, position.character + 2000);
  }

  around(back: number, forth: number): Range {
    const { line, character } = this.position;
    return {
      start: { line, character: character - back },
      end: { line, character: character + forth },
    };
  }
}
