/** The first rows of a table, column by column. They decide how all of it is read. */
import { isHttpUrl } from "../../format/uri";
import { authorityNamedIn, partsOf, recognize } from "../identifiers";
import { Notes } from "../notes";
import type { Row, Table } from "../sources/table";
import { isKnownHeading } from "./headings";

export interface SampleColumn {
  index: number;
  /** Empty in a table without headings. */
  heading: string;
  /** One for each row. */
  cells: string[];
  /** The cells with text. */
  values: string[];
  /** The same, but for a hyperlinked cell its address. */
  addresses: string[];
}

const SAMPLE_ROWS = 1000;
const MAX_COLUMNS = 1000;

export class Sample {
  /** The row of the headings, where it is among the rows. */
  readonly headings: Row | undefined;
  readonly columns: SampleColumn[];

  /** The user may have named `knownHeadings`, and so have told which row they are in. */
  constructor(
    readonly table: Table,
    readonly rows: Row[],
    readonly isWhole: boolean,
    knownHeadings?: Row,
  ) {
    this.headings = table.keys ? undefined : (knownHeadings ?? findHeadings(rows));
    const names = table.keys?.names ?? this.headings?.cells ?? [];
    const data = rows.filter(({ line }) => line >= this.firstLine);
    const width = data.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
    this.columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index) => {
      const cells = data.map((row) => row.cells[index]?.trim() ?? "");
      const addresses = data.map((row, number) => row.links?.[index] ?? cells[number]!);
      const heading = names[index]?.trim() ?? "";
      return {
        index,
        heading,
        cells,
        values: cells.filter(Boolean),
        addresses: addresses.filter(Boolean),
      };
    });
  }

  get firstLine(): number {
    return this.headings ? this.headings.line + 1 : 0;
  }

  /** The rows that our own headings and the order of columns are told from. */
  get opening(): Row[] {
    const start = this.rows[0]?.line ?? 0;
    return this.rows.filter(({ line }) => line < start + 200);
  }
}

/** A `wide` sample reads on to the end, for the columns that are empty in the first rows. */
export async function takeSample(table: Table, extent: "first" | "wide"): Promise<Sample> {
  const rows: Row[] = [];
  const filled: number[] = [];
  for await (const batch of table.rows(new Notes())) {
    for (const row of batch) {
      let isNeeded = rows.length < SAMPLE_ROWS;
      if (!isNeeded && extent === "first") return new Sample(table, rows, false);
      row.cells.forEach((cell, index) => {
        if (cell === "" || index >= MAX_COLUMNS) return;
        filled[index] = (filled[index] ?? 0) + 1;
        isNeeded ||= filled[index] <= 5;
      });
      if (isNeeded) rows.push(row);
    }
  }
  return new Sample(table, rows, true);
}

/** Of the rows of words above the first identifier, the one that is most like headings. */
function findHeadings(rows: Row[]): Row | undefined {
  const top = rows.slice(0, 20);
  const end = top.findIndex(({ cells }) =>
    cells.some((cell) => partsOf(cell).length > 0 && partsOf(cell).every(recognize)),
  );
  const scored = top.slice(0, end < 0 ? undefined : end).map((row) => {
    const cells = row.cells.map((cell) => cell.trim()).filter(Boolean);
    const known = cells.filter((cell) => isKnownHeading(cell) || authorityNamedIn(cell)).length;
    const isData = cells.some((cell) => isHttpUrl(cell) || /^\d+$/.test(cell));
    const isWords = cells.some((cell) => !/\d/.test(cell)) || cells.length > 1;
    const isPossible = isData ? known > 1 && !cells.some(isHttpUrl) : isWords || known > 0;
    return { row, score: isPossible ? cells.length * (1 + 2 * known) : 0 };
  });
  const best = scored.sort((a, b) => b.score - a.score)[0];
  return best?.score ? best.row : undefined;
}
