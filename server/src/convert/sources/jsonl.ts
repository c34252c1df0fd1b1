import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import type { ImportOptions } from "../job";
import { isObject, rowOf, type JsonObject } from "./json-record";
import { Keys, type Row, type Table } from "./table";
import { readLines, rowsByLine } from "./text";

export function jsonLinesTable(input: Input, options: ImportOptions): Table {
  const keys = new Keys();
  function rowIn(text: string, line: number): Row {
    const object = parseObject(text);
    if (object) return rowOf(object, keys, line);
    throw new Refusal(
      t(
        "This line is not a JSON object. Each line must hold one link, like {0}.",
        '{"source":"…","target":"…"}',
      ),
      line,
    );
  }
  return { keys, rows: (notes) => rowsByLine(readLines(input, options, notes), rowIn) };
}

export function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
