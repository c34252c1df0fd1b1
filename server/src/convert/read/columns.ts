/** Finds out what the columns of a table hold, or says what it needs to know. */
import { Refusal } from "../../format/refusal";
import { isUri } from "../../format/uri";
import { shortNameOf } from "../../format/vocabulary";
import { quote } from "../../format/wording";
import { COLUMNS, isColumn, type Column } from "../cells";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import type { Row } from "./rows";

export interface Layout {
  /** By position. A column that is not read has none. */
  columns: (Column | undefined)[];
  /** The first line below title and headings. */
  firstLine: number;
  /** Whether the user named the columns, and so knows that the others are not read. */
  isChosen?: boolean;
}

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
  return cells.filter((cell) => isColumn(cell.toLowerCase())).length;
}

function byHeadings(rows: Row[]): Layout | undefined {
  const headings = rows.find(
    (row) => countHeadings(row) > 1 || (countHeadings(row) === 1 && !row.cells.some(isIdentifier)),
  );
  if (!headings) return undefined;
  const columns = headings.cells.map((cell) =>
    COLUMNS.find((column) => column === cell.toLowerCase()),
  );
  const twice = columns.find((column, index) => column && columns.indexOf(column) < index);
  if (twice) throw askForColumns(`Two columns are named ${twice}.`, headings);
  if (!columns.includes("source")) throw askForColumns("No column is named source.", headings);
  return { columns, firstLine: headings.line + 1 };
}

function byChoice(rows: Row[], choices: Choice[]): Layout {
  const names = choices.flatMap(({ place }) => (place && !/^\d+$/.test(place) ? [place] : []));
  const indexIn = (row: Row, name: string): number =>
    row.cells.findIndex((cell) => cell.toLowerCase() === name.toLowerCase());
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

/** The first column is the source. What the others hold tells their order, where it can. */
function byPosition(rows: Row[], { set = [] }: ImportOptions, notes: Notes): Layout {
  const leading = leadingText(rows);
  const data = rows.slice(leading.length);
  const width = Math.max(0, ...data.map(({ cells }) => cells.length));
  const [first, ...others] = Array.from({ length: Math.min(width, 100) }, (_, index) => ({
    index,
    cells: data.flatMap(({ cells }) => cells[index] || []),
  })).filter(({ cells }) => cells.length > 0);
  const columns: Layout["columns"] = [];
  const unclear = (): Refusal =>
    askForColumns("It is not clear what the columns hold.", leading.at(-1) ?? rows[0]);
  const take = (index: number, ...candidates: Column[]): void => {
    columns[index] = candidates.find((column) => !columns.includes(column));
    if (!columns[index]) throw unclear();
  };
  if (first) take(first.index, "source");
  const texts = others.filter(({ cells }) => !isMostly(cells, isUri));
  for (const other of others.filter((other) => !texts.includes(other))) {
    if (other.cells.every(shortNameOf)) take(other.index, "relation");
    else
      take(
        other.index,
        "target",
        ...(new Set(other.cells).size === 1 ? (["relation"] as const) : []),
      );
  }
  const needsTarget = !columns.includes("target") && set.some((field) => field.name === "TARGET");
  for (const { index, cells } of texts) {
    if (needsTarget && texts.length === 1 && !cells.some((cell) => cell.includes(" ")))
      take(index, "target");
    else
      take(
        index,
        "annotation",
        ...(columns.includes("relation") && !needsTarget ? (["description"] as const) : []),
      );
  }
  // Names in front of numbers, or two columns of long numbers: either could be the source.
  const hasRival = texts.some(
    ({ index, cells }) =>
      columns[index] !== "target" &&
      isMostly(cells, (cell) => isIdentifier(cell) && cell.length > 7),
  );
  if (
    first &&
    others.length > 0 &&
    (isMostly(first.cells, (cell) => cell.includes(" ")) ||
      (hasRival && !isMostly(first.cells, isUri)))
  )
    throw unclear();
  if (others.length > 0)
    notes.remark(`The columns were read as ${columns.filter(Boolean).join(", ")}.`);
  return { columns, firstLine: data[0]?.line ?? 0 };
}

/** The rows at the top that hold only words, where most rows hold an identifier. */
function leadingText(rows: Row[]): Row[] {
  const hasIdentifier = ({ cells }: Row): boolean => cells.some(isIdentifier);
  const start = rows.findIndex(hasIdentifier);
  return start > 0 && start <= 5 && isMostly(rows.slice(start), hasIdentifier)
    ? rows.slice(0, start)
    : [];
}

function isIdentifier(cell: string): boolean {
  return /\d|:./.test(cell) && !cell.includes(" ");
}

function isMostly<T>(items: T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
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

function askForColumns(reason: string, row: Row | undefined): Refusal {
  const cells = row?.cells.slice(0, 8).filter(Boolean).map(quote).join(", ");
  return new Refusal(
    `${reason} This row has ${cells}. Head the columns source, annotation and target, or say what they hold with --columns (in an editor: the setting beacon.convert.columns), such as source,annotation,target.`,
    row?.line,
  );
}
