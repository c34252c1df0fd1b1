/** What the ways of finding the columns of a table have in common. */
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import type { Column } from "../cells";
import type { Row } from "./rows";

export interface Layout {
  /** By position. A column that is not read has none. */
  columns: (Column | undefined)[];
  /** The first line below title and headings. */
  firstLine: number;
  /** Whether the user named the columns, and so knows that the others are not read. */
  isChosen?: boolean;
}

/** The rows at the top that hold only words, where most rows hold an identifier. */
export function leadingText(rows: Row[]): Row[] {
  const hasIdentifier = ({ cells }: Row): boolean => cells.some(isIdentifier);
  const start = rows.findIndex(hasIdentifier);
  return start > 0 && start <= 5 && isMostly(rows.slice(start), hasIdentifier)
    ? rows.slice(0, start)
    : [];
}

export function isIdentifier(cell: string): boolean {
  return /\d|:./.test(cell) && !cell.includes(" ");
}

export function isMostly<T>(items: T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
}

export function askForColumns(reason: string, row: Row | undefined): Refusal {
  const cells = row?.cells.slice(0, 8).filter(Boolean).map(quote).join(", ");
  return new Refusal(
    `${reason} This row has ${cells}. Head the columns source, annotation and target, or say what they hold with --columns (in an editor: the setting beacon.convert.columns), such as source,annotation,target.`,
    row?.line,
  );
}
