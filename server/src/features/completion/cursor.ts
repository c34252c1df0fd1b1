import type { Document } from "../../format/editing/document";
import type { Position, Range } from "../../format/position";

/** The line's text on both sides of the cursor. */
export class Cursor {
  readonly before: string;
  readonly after: string;
  /** Past the end of a line or of the text, it is that end, as LSP has it. */
  readonly position: Position;

  constructor({ text }: Document, given: Position) {
    const wanted = given.line < text.lineCount ? given : text.end;
    const line = text.line(wanted.line);
    const position = { line: wanted.line, character: Math.min(wanted.character, line.length) };
    this.position = position;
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
