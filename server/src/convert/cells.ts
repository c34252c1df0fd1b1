/** What the writer and the reader of tables agree on. */

export const COLUMNS = ["source", "target", "relation", "annotation", "description"] as const;
export type Column = (typeof COLUMNS)[number];

export function isColumn(name: string): name is Column {
  return COLUMNS.some((column) => column === name);
}

/** A spreadsheet would run a cell that starts like a formula. An apostrophe in front keeps it text. */
export function guardFormula(text: string): string {
  return /^'*[=+@-]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && /^'+[=+@-]/.test(cell) ? cell.slice(1) : cell;
}

export function columnNamed(heading: string): Column | undefined {
  const name = heading.trim().toLowerCase();
  return isColumn(name) ? name : undefined;
}

export function countHeadings(cells: readonly string[]): number {
  return cells.filter(columnNamed).length;
}
