/** A JSON object as a row. Nested keys are named `a.b`, and the items of an array share a cell. */
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import { isColumn } from "../cells";
import { addValue, numberText, type Keys, type Row } from "./table";

export type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 64;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function rowOf(object: JsonObject, keys: Keys, line: number): Row {
  const row: Row = { cells: [], line };
  for (const key in object) add(row, keys, key, object[key], 0);
  return row;
}

function add(row: Row, keys: Keys, key: string, value: unknown, depth: number): void {
  if (typeof value === "string") return addValue(row.cells, keys.placeOf(key), value);
  if (value === null) return;
  if (depth >= MAX_DEPTH)
    throw new Refusal(t("The JSON reaches the limit of 64 levels."), row.line, "limit-exceeded");
  if (isObject(value)) {
    for (const inner in value) add(row, keys, `${key}.${inner}`, value[inner], depth + 1);
  } else if (!Number.isSafeInteger(value) && isColumn(key.trim().toLowerCase())) {
    throw new Refusal(t("The value of {0} must be a text in quotes.", quote(key)), row.line);
  } else if (Array.isArray(value)) {
    for (const item of value) add(row, keys, key, item, depth + 1);
  } else {
    const text = typeof value === "number" ? numberText(value) : `${value as boolean}`;
    addValue(row.cells, keys.placeOf(key), text);
  }
}
