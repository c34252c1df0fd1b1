/** The `<beacon>` start tag, whose attributes are the meta fields. */
import { isBlank, normalize } from "../characters";
import type { FieldEntry } from "../entries";
import type { Root } from "../head";
import { Piece, type Written } from "../piece";
import { advance, deletion, type Edit, type Position } from "../position";
import { attributeName, isForeign, placeAttributes } from "./markup";

export function readRoot(
  tag: Written,
  rootName: string,
  values: Record<string, string>,
): { fields: FieldEntry[]; root: Root } {
  const declaration = rootName.includes(":") ? `xmlns:${rootName.split(":")[0]}` : "xmlns";
  const fields: FieldEntry[] = [];
  let namespace: Piece | undefined;
  let position: Position = { line: tag.line, character: tag.column };
  let offset = 0;
  for (const { name, from, valueFrom, valueTo } of placeAttributes(tag.text).places) {
    const value = values[name];
    if (value === undefined) continue;
    if (name === declaration) namespace = new Piece(tag, valueFrom, valueTo, value);
    if (isForeign(name)) continue;
    let leadFrom = from;
    while (isBlank(tag.text.charCodeAt(leadFrom - 1))) leadFrom--;
    const lead = advance(position, tag.text, offset, leadFrom);
    position = advance(lead, tag.text, leadFrom, (offset = from));
    const field = name === "source" && !("sourceset" in values) ? "SOURCESET" : name.toUpperCase();
    const text = tag.text.slice(from, valueTo + 1);
    fields.push(
      new RootAttribute(
        text,
        position,
        lead,
        field,
        name.length,
        valueFrom - from,
        value,
        tag.isNarrow,
      ),
    );
  }
  return { fields, root: { name: new Piece(tag, 1, 1 + rootName.length), namespace } };
}

class RootAttribute implements FieldEntry {
  readonly kind = "field";
  readonly syntax = "xml";
  readonly line: number;
  readonly column: number;
  readonly value: string;
  readonly namePiece: Piece;
  readonly valuePiece: Piece;

  constructor(
    readonly text: string,
    start: Position,
    /** Where the blanks before the attribute begin. */
    private readonly lead: Position,
    readonly name: string,
    nameLength: number,
    valueFrom: number,
    value: string,
    readonly isNarrow?: boolean,
  ) {
    this.line = start.line;
    this.column = start.character;
    this.value = normalize(value);
    this.namePiece = new Piece(this, 0, nameLength);
    this.valuePiece = new Piece(this, valueFrom, text.length - 1, value);
  }

  rename(name: string): Edit {
    return this.namePiece.replace(attributeName(name));
  }

  setValue(value: string): Edit {
    return this.valuePiece.replace(value);
  }

  remove(): Edit {
    return deletion(this.lead, new Piece(this).range.end);
  }
}
