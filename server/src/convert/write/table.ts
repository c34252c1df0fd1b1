import { translatable } from "../../basics/language";
import { COLUMNS, guardFormula } from "../cells";
import type { WriteJob, Writer } from "../job";
import { remembering } from "./text";

/** Semicolons are quoted too, as spreadsheets in many countries split at them. */
export function writeCsv(job: WriteJob): Writer {
  return writeTable(job, ",", /[",;]/, "\r\n");
}

/** No text holds a tab, so only an opening quote could mislead a reader. */
export function writeTsv(job: WriteJob): Writer {
  return writeTable(job, "\t", /^"/, "\n");
}

function writeTable(
  { notes, hasDescriptions }: WriteJob,
  delimiter: string,
  needsQuotes: RegExp,
  lineEnd: string,
): Writer {
  const cell = (text: string): string => {
    const guarded = guardFormula(text);
    return needsQuotes.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
  };
  const relationCell = remembering((relation) => delimiter + cell(relation) + delimiter);
  return {
    // Without the byte order mark, Excel garbles all that is not ASCII.
    start: `\uFEFF${COLUMNS.slice(0, hasDescriptions ? 5 : 4).join(delimiter)}${lineEnd}`,
    link({ source, target, relation, annotation, description }, line) {
      const row =
        cell(source) + delimiter + cell(target) + relationCell(relation) + cell(annotation);
      if (hasDescriptions) return row + delimiter + cell(description) + lineEnd;
      if (description !== "")
        notes.leaveOut(
          "description",
          translatable(
            "the table had begun without that column, so read a file in place of a pipe",
          ),
          line,
        );
      return row + lineEnd;
    },
    end: () => "",
  };
}
