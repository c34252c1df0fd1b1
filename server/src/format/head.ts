import { aside, type Aside, type FieldEntry, type ParseOptions } from "./entries";
import { Header, overrideFields, type Field } from "./header";
import { t } from "../basics/language";
import { EXCESS, MAX_PLACEHOLDERS } from "../basics/limits";
import { countPlaceholders } from "./pattern";
import { markupFor, Piece, type Syntax } from "./piece";
import { insertion, type Edit, type Position } from "./position";
import { fieldLine, MetaLine } from "./text/meta-line";
import { attributeOf } from "./xml/markup";

/** The `<beacon>` start tag. */
export interface Root {
  name: Piece;
  namespace: Piece | undefined;
}

/** All that stands before the first link, as it is written. */
export class Head {
  readonly syntax: Syntax;
  readonly header: Header<FieldEntry>;
  readonly entries: readonly (FieldEntry | Aside)[];

  constructor(
    entries: readonly (FieldEntry | Aside)[],
    /** In text, the start of the first link line or the end of the text. In XML, the root tag's end. */
    readonly end: Position,
    { set = [] }: ParseOptions,
    readonly root?: Root,
  ) {
    this.syntax = root ? "xml" : "text";
    const written = entries.filter((entry) => entry.kind === "field");
    this.header = new Header(overrideFields(written, set.map(unwrittenField)));
    const excessive = ["PREFIX", "TARGET", "RELATION"]
      .flatMap((name) => this.header.field(name) ?? [])
      .filter((field) => countPlaceholders(field.value) >= MAX_PLACEHOLDERS);
    this.entries = [
      ...entries,
      ...excessive.map((field) => aside("limit-exceeded", field, t(EXCESS.placeholders))),
    ];
  }

  /** In text, the first line that is not part of the head. */
  get bodyLine(): number {
    return this.entries.reduce((line, entry) => Math.max(line, entry.line + 1), this.end.line);
  }

  /** Gives a field this value, adding the field if the head lacks it. */
  setField(name: string, value: string): Edit {
    return this.header.field(name)?.setValue(value) ?? this.addField(name, value);
  }

  setFields(fields: readonly Field[]): Edit[] {
    const isFirst = !this.root && this.header.fields.length === 0 && fields.length > 0;
    return isFirst
      ? [this.beginHeader(fields)]
      : fields.map(({ name, value }) => this.setField(name, value));
  }

  /** PREFIX and TARGET go near the top, where readers look for them, and others to the end. */
  private addField(name: string, value: string): Edit {
    const { fields } = this.header;
    const leading = ["FORMAT", "PREFIX", "TARGET"];
    const above = leading.slice(0, leading.indexOf(name));
    const next = leading.includes(name)
      ? fields.find((field) => !above.includes(field.name))
      : undefined;
    const last = fields.at(-1);
    if (this.root) {
      const anchor = last ? new Piece(last) : this.root.name;
      return insertion(anchor.range.end, markupFor(anchor.written, ` ${attributeOf(name, value)}`));
    }
    const line = fieldLine({ name, value });
    if (next) return insertion(new Piece(next).range.start, `${line}\n`);
    if (last) return insertion(new Piece(last).range.end, `\n${line}`);
    return this.beginHeader([{ name, value }]);
  }

  private beginHeader(fields: readonly Field[]): Edit {
    const isMidLine = this.end.character > 0 && this.entries.at(-1)?.line === this.end.line;
    return insertion(this.end, `${isMidLine ? "\n" : ""}${fields.map(fieldLine).join("\n")}\n\n`);
  }
}

/** A field that was given beside the input, and so has no place in it. */
function unwrittenField(field: Field): FieldEntry {
  return new MetaLine(fieldLine(field), 0, 0);
}
