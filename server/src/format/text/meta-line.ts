import { DISALLOWED, normalize, removeDisallowed } from "../characters";
import type { FieldEntry } from "../entries";
import type { Field } from "../header";
import { Piece, type Written } from "../piece";
import { deletion, lineStart, type Edit } from "../position";

/** Indent and `#`, the name, and the separator. Scripts and joined files leave byte order marks in the indent. */
export const META_LINE = /^([ \t\uFEFF]*#)([A-Za-z][\w-]*)([ \t]*:|[ \t])/;

export function fieldLine({ name, value }: Field): string {
  return value === "" ? `#${name}:` : `#${name}: ${value}`;
}

export function removeLine({ line, column }: Written): Edit {
  return deletion({ line, character: column }, lineStart(line + 1));
}

export class MetaLine implements FieldEntry {
  readonly kind = "field";
  readonly syntax = "text";
  readonly name: string;
  readonly value: string;
  readonly namePiece: Piece;
  readonly valuePiece: Piece;

  constructor(
    readonly text: string,
    readonly line: number,
    readonly column: number,
  ) {
    const [start = "", hash = "", name = ""] = META_LINE.exec(removeDisallowed(text)) ?? [];
    const nameEnd = writtenOffset(text, hash.length + name.length - 1) + 1;
    this.namePiece = new Piece(this, writtenOffset(text, hash.length), nameEnd);
    this.valuePiece = Piece.trimmed(this, writtenOffset(text, start.length - 1) + 1);
    this.name = name.toUpperCase();
    this.value = normalize(this.valuePiece.text);
  }

  rename(name: string): Edit {
    return this.namePiece.replace(name);
  }

  setValue(value: string): Edit {
    const needsBlank = this.value === "" && this.text.endsWith(":");
    return this.valuePiece.replace(needsBlank ? ` ${value}` : value);
  }

  remove(): Edit {
    return removeLine(this);
  }
}

/** Where a character stands in the line, given its offset once disallowed characters are gone. */
function writtenOffset(text: string, offset: number): number {
  for (const found of text.matchAll(DISALLOWED)) {
    if (found.index > offset) break;
    offset += found[0].length;
  }
  return offset;
}
