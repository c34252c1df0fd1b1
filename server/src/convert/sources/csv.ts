/** CSV and TSV as people save them. */
import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import { countHeadings } from "../cells";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import { RowSplitter } from "./rows";
import { isSparqlHead, sparqlTable } from "./sparql-tsv";
import type { Row, Table } from "./table";
import { readLines } from "./text";

const DELIMITERS = ["\t", ";", ","];
const OPENING_LINES = 200;

export async function csvTable(input: Input, options: ImportOptions, notes: Notes): Promise<Table> {
  let opening: string[] = [];
  for await (const lines of readLines(input, options, notes)) {
    opening = opening.concat(lines).slice(0, OPENING_LINES);
    if (opening.length === OPENING_LINES) break;
  }
  if (isSparqlHead(opening[0] ?? "")) return sparqlTable(input, options);
  // Excel writes this line above the rows.
  const declared = /^"?sep=(.)/i.exec(opening[0] ?? "")?.[1];
  const delimiter = declared ?? findDelimiter(opening);
  return {
    async *rows(notes) {
      const splitter = new RowSplitter(delimiter);
      for await (const lines of readLines(input, options, notes)) {
        const rows = splitter.push(lines);
        yield declared ? rows.filter((row) => row.line > 0) : rows;
      }
      splitter.end();
    },
  };
}

/** The one that brings out the headings, else the one that splits most rows. */
function findDelimiter(opening: string[]): string {
  const trials = [];
  for (const delimiter of DELIMITERS) {
    const rows = tryRows(opening, delimiter);
    const headings = Math.max(0, ...rows.map(({ cells }) => countHeadings(cells)));
    trials.push({
      delimiter,
      headings,
      splitRows: rows.filter(({ cells }) => cells.length > 1).length,
    });
  }
  return trials.sort((a, b) => b.headings - a.headings || b.splitRows - a.splitRows)[0]!.delimiter;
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
