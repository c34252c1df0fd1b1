import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import type { ImportOptions } from "../job";
import { isObject, rowOf, type JsonObject } from "./json-record";
import { Keys, type Row, type Table } from "./table";
import { readLines } from "./text";

export function jsonLinesTable(input: Input, options: ImportOptions): Table {
  const keys = new Keys();
  return {
    keys,
    async *rows(notes) {
      let line = -1;
      for await (const lines of readLines(input, options, notes)) {
        const rows: Row[] = [];
        for (const text of lines) {
          line++;
          const object = parseObject(text);
          if (object) rows.push(rowOf(object, keys, line));
          else if (text.trim() !== "")
            throw new Refusal(
              'This line is not a JSON object. Each line must hold one link, like {"source":"…","target":"…"}.',
              line,
            );
        }
        yield rows;
      }
    },
  };
}

export function parseObject(text: string): JsonObject | undefined {
  if (text === "") return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
