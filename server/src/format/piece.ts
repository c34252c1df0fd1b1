import { isBlank } from "./characters";
import { advance, type Edit, type Position, type Range } from "./position";
import { escapeXml, withReferences } from "./xml/markup";

export type Syntax = "text" | "xml";

/** A line, an element or an attribute, exactly as it stands in the file. */
export interface Written {
  readonly syntax: Syntax;
  readonly text: string;
  readonly line: number;
  readonly column: number;
  /** Whether it stands in XML whose declared encoding may lack some characters. */
  readonly isNarrow?: boolean;
}

/** Markup that is to stand in or beside something written. */
export function markupFor({ isNarrow }: Written, markup: string): string {
  return isNarrow ? withReferences(markup) : markup;
}

/** A place to point at where nothing is written. */
export function emptyLine(line: number): Written {
  return { syntax: "text", text: "", line, column: 0 };
}

/** A token, a name or a value within something written. Findings point at pieces. */
export class Piece {
  constructor(
    readonly written: Written,
    readonly from = 0,
    readonly to = written.text.length,
    /** The piece's text, not yet normalized, but with XML's escapes resolved. */
    readonly text = written.text.slice(from, to),
  ) {}

  /** The piece without the blanks around it. */
  static trimmed(written: Written, from = 0, to = written.text.length): Piece {
    while (from < to && isBlank(written.text.charCodeAt(from))) from++;
    while (from < to && isBlank(written.text.charCodeAt(to - 1))) to--;
    return new Piece(written, from, to);
  }

  get range(): Range {
    return { start: this.positionAt(this.from), end: this.positionAt(this.to) };
  }

  /** Some characters to point at. Where XML escapes blur the offsets, it is the whole piece. */
  part(offset: number, length: number): Piece {
    if (this.text.length !== this.to - this.from) return this;
    return new Piece(this.written, this.from + offset, this.from + offset + length);
  }

  replace(text: string): Edit {
    const { written, range } = this;
    return {
      range,
      newText: written.syntax === "xml" ? markupFor(written, escapeXml(text)) : text,
    };
  }

  private positionAt(offset: number): Position {
    const { syntax, text, line, column } = this.written;
    if (syntax === "text") return { line, character: column + offset };
    return advance({ line, character: column }, text, 0, offset);
  }
}
