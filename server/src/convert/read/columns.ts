/** Finds out what the columns of a table hold, or says what it needs to know. */
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import { COLUMNS, isColumn, type Column } from "../cells";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import { byPosition } from "./columns-by-position";
import { askForColumns, isIdentifier, leadingText, type Layout } from "./layout";
import type { Row } from "./rows";

/** `source` and `-` take the place at which they stand, `source=GND` and `source=2` name theirs. */
interface Choice {
  column: Column | undefined;
  place: string | undefined;
}

export function findLayout(rows: Row[], options: ImportOptions, notes: Notes): Layout {
  const layout = options.columns
    ? byChoice(rows, parseColumns(options.columns))
    : (byHeadings(rows) ?? byPosition(rows, options, notes));
  const above = rows.filter((row) => row.line < layout.firstLine);
  const titles = above.filter((row) => countHeadings(row) === 0);
  for (const { line } of titles) notes.skip("row", "it is a title or the headings", line);
  return layout;
}

export function countHeadings({ cells }: Row): number {
  return cells.filter((cell) => isColumn(cell.trim().toLowerCase())).length;
}

function byHeadings(rows: Row[]): Layout | undefined {
  const headings = rows.find(
    (row) => countHeadings(row) > 1 || (countHeadings(row) === 1 && !row.cells.some(isIdentifier)),
  );
  if (!headings) return undefined;
  const columns = headings.cells.map((cell) =>
    COLUMNS.find((column) => column === cell.trim().toLowerCase()),
  );
  const twice = columns.find((column, index) => column && columns.indexOf(column) < index);
  if (twice) throw askForColumns(`Two columns are named ${twice}.`, headings);
  if (!columns.includes("source")) throw askForColumns("No column is named source.", headings);
  return { columns, firstLine: headings.line + 1 };
}

function byChoice(rows: Row[], choices: Choice[]): Layout {
  const names = choices.flatMap(({ place }) => (place && !/^\d+$/.test(place) ? [place] : []));
  const indexIn = (row: Row, name: string): number =>
    row.cells.findIndex((cell) => cell.trim().toLowerCase() === name.toLowerCase());
  const headings =
    names.length > 0
      ? rows.find((row) => names.every((name) => indexIn(row, name) >= 0))
      : undefined;
  if (names.length > 0 && !headings) {
    throw new Refusal(
      `No row has the headings ${names.map(quote).join(" and ")}. Check their spelling.`,
      rows[0]?.line,
    );
  }
  const columns: Layout["columns"] = [];
  choices.forEach(({ column, place }, position) => {
    if (!column) return;
    if (place === undefined) columns[position] = column;
    else
      columns[headings && names.includes(place) ? indexIn(headings, place) : Number(place) - 1] =
        column;
  });
  const last =
    headings ?? rows.slice(0, 10).find((row) => countHeadings(row) > 1) ?? leadingText(rows).at(-1);
  return { columns, firstLine: last ? last.line + 1 : (rows[0]?.line ?? 0), isChosen: true };
}

function parseColumns(text: string): Choice[] {
  const choices = text.split(",").map((part) => {
    const [name = "", place] = part.split(/=(.*)/).map((half) => half.trim());
    const column = name.toLowerCase();
    if (isColumn(column)) return { column, place };
    if (/^[-_]?$/.test(column)) return { column: undefined, place: undefined };
    throw new Refusal(
      `${quote(name)} is not a kind of column. Use ${COLUMNS.join(", ")}, or - to skip one.`,
    );
  });
  if (!choices.some(({ column }) => column === "source"))
    throw new Refusal("The named columns must include source.");
  return choices;
}
