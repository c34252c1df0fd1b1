import { repeatable, type Input } from "../../bytes/input";
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import { isColumn } from "../cells";
import type { ImportOptions, OpenDump } from "../job";
import type { Notes } from "../notes";
import { dumpOfRecords, type LinkRecord } from "./records";
import { readLines } from "./text";

export async function readJsonLines(input: Input, options: ImportOptions): Promise<OpenDump> {
  input = await repeatable(input);
  async function* open(notes: Notes): AsyncGenerator<LinkRecord[]> {
    let line = -1;
    for await (const lines of readLines(input, options, notes)) {
      yield lines.flatMap(
        (text) => (line++, text.trim() === "" ? [] : recordOf(text, line, notes)),
      );
    }
  }
  return dumpOfRecords({ open, takesAnyRelations: true }, options);
}

function recordOf(text: string, line: number, notes: Notes): LinkRecord {
  const record: LinkRecord = { line };
  for (const [key, value] of Object.entries(parseObject(text, line))) {
    const column = key.trim().toLowerCase();
    if (value === null) continue;
    if (!isColumn(column))
      notes.leaveOut(
        "value",
        "a link has only source, target, relation, annotation and description",
        line,
      );
    else if (typeof value === "string" || Number.isSafeInteger(value))
      record[column] = `${value as string | number}`;
    else throw new Refusal(`The value of ${quote(key)} must be a text in quotes.`, line);
  }
  return record;
}

function parseObject(text: string, line: number): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // It is refused below, like any other line that is no object.
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value))
    return value as Record<string, unknown>;
  throw new Refusal(
    'This line is not a JSON object. Each line must hold one link, like {"source":"…","target":"…"}.',
    line,
  );
}
