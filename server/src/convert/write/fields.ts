/** The meta fields as BEACON text and XML write them. */
import { translatable } from "../../basics/language";
import { overrideFields, plainValue, type Field, type Header } from "../../format/header";
import { withCurrentPlaceholders } from "../../format/pattern";
import type { Notes } from "../notes";

/** A field that knows its line if it was read from one. */
export type PlacedField = Field & { line?: number };

/** Under their current names and spellings, without FORMAT, but with the PREFIX that it implied. */
export function currentFields(header: Header<PlacedField>): PlacedField[] {
  const fields = header.fields
    .filter((field) => field.name !== "FORMAT")
    .map((field) => {
      const name = header.nameOf(field);
      const value = name === field.name ? field.value : plainValue(field);
      const isPattern = header.isPattern(name);
      return { name, value: isPattern ? withCurrentPlaceholders(value) : value, line: field.line };
    });
  if (header.impliedPrefix === undefined) return fields;
  const prefix = { name: "PREFIX", value: header.impliedPrefix };
  return header.field("PREFIX")
    ? overrideFields<PlacedField>(fields, [prefix])
    : [prefix, ...fields];
}

/** Keeps the last of each name, which is the one that counts, unless the field `mayRepeat`. */
export function withoutRepeats(
  fields: PlacedField[],
  notes: Notes,
  mayRepeat: (name: string) => boolean,
): PlacedField[] {
  const last = new Map(fields.map((field) => [field.name, field]));
  return fields.filter((field) => {
    const kept = mayRepeat(field.name) ? field : last.get(field.name);
    if (field.value !== kept?.value && field.value !== "")
      notes.leaveOut(
        "meta field",
        translatable("of a repeated field only the last counts"),
        field.line,
      );
    return field === kept;
  });
}
