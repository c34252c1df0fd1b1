/** CSV and TSV as people save them. */
import { repeatable, type Input } from "../../bytes/input";
import { Refusal } from "../../basics/refusal";
import { unguardFormula } from "../cells";
import type { ImportOptions, OpenDump } from "../job";
import type { Notes } from "../notes";
import { countHeadings, findLayout } from "./columns";
import type { Layout } from "./layout";
import { dumpOfRecords, type LinkRecord } from "./records";
import { RowSplitter, type Row } from "./rows";
import { readLines } from "./text";

const DELIMITERS = ["\t", ";", ","];
const SAMPLE_LINES = 200;

export async function readTable(
  input: Input,
  options: ImportOptions,
  notes: Notes,
): Promise<OpenDump> {
  input = await repeatable(input);
  let opening: string[] = [];
  for await (const lines of readLines(input, options, notes)) {
    opening = opening.concat(lines).slice(0, SAMPLE_LINES);
    if (opening.length === SAMPLE_LINES) break;
  }
  const { delimiter, rows } = findDelimiter(opening);
  const layout = findLayout(rows, options, notes);

  async function* open(notes: Notes): AsyncGenerator<LinkRecord[]> {
    const splitter = new RowSplitter(delimiter);
    for await (const lines of readLines(input, options, notes)) {
      yield splitter
        .push(lines)
        .filter((row) => row.line >= layout.firstLine)
        .map((row) => recordOf(row, layout, notes));
    }
    splitter.end();
  }
  return dumpOfRecords({ open, takesAnyRelations: true }, options);
}

/** The one that Excel's `sep=` line names, else the one that brings out the headings, else the one that splits most rows. */
function findDelimiter(opening: string[]): { delimiter: string; rows: Row[] } {
  const declared = /^"?sep=(.)/i.exec(opening[0] ?? "")?.[1];
  const trials = [];
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    const rows = tryRows(opening, delimiter).slice(declared ? 1 : 0);
    const headings = Math.max(0, ...rows.map(countHeadings));
    trials.push({
      delimiter,
      rows,
      headings,
      splitRows: rows.filter(({ cells }) => cells.length > 1).length,
    });
  }
  return trials.sort((a, b) => b.headings - a.headings || b.splitRows - a.splitRows)[0]!;
}

/** Passes over the rows with an open quote: the opening may end within a cell, and a real fault is found again in the full read. */
function tryRows(lines: string[], delimiter: string): Row[] {
  try {
    const splitter = new RowSplitter(delimiter);
    const rows = splitter.push(lines);
    splitter.end();
    return rows;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return tryRows(lines.with(error.line!, ""), delimiter);
  }
}

function recordOf({ cells, line }: Row, { columns, isChosen }: Layout, notes: Notes): LinkRecord {
  const record: LinkRecord = { line };
  cells.forEach((cell, index) => {
    const column = columns[index];
    if (column) record[column] = unguardFormula(cell);
    else if (cell !== "" && !isChosen)
      notes.leaveOut(
        "cell",
        "its column is none of source, target, relation, annotation and description",
        line,
      );
  });
  return record;
}
