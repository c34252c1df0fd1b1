/** What the ways of finding the columns of a table have in common. */
import type { Authority } from "../../format/authorities";
import type { Column } from "../cells";
import type { Row } from "../sources/table";

/** Where each part of a link stands. Several places are joined, and none leaves it empty. */
export type Places = Partial<Record<Column, number[]>>;

export interface Layout {
  places: Places;
  /** The first line below title and headings. */
  firstLine: number;
  /** What told the columns: `--columns`, our own headings, their order, or what they hold. */
  by: "choice" | "headings" | "position" | "content";
  /** Set if the source cells are to be read as this authority's identifiers, however written. */
  authority?: Authority;
  /** Whether the first column is the source though another holds an authority's identifiers. */
  mayBeBackwards?: boolean;
  /** What speaks against this reading. */
  doubt?: string;
}

export function placesOf(columns: (Column | undefined)[]): Places {
  const places: Places = {};
  columns.forEach((column, index) => column && (places[column] = [index]));
  return places;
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

export function isMostly<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
}

/** The items that pass the first test that any of them passes. */
export function firstRank<T>(items: T[], ...tests: ((item: T) => boolean)[]): T[] {
  return tests.map((test) => items.filter(test)).find((rank) => rank.length > 0) ?? [];
}
