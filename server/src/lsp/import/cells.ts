/** Tells cells that were copied from a spreadsheet from BEACON text. */
import type { Document } from "../../format/editing/document";

export function isRow(line: string): boolean {
  return line.trim().includes("\t") && !/^\s*#|\|/.test(line);
}

/** The lines of the pasted rows that this line is one of. A row may have just one filled cell. */
export function rowsAround(
  { text, isXml }: Document,
  line: number,
): { first: number; last: number } | undefined {
  if (isXml || !isRow(text.line(line))) return undefined;
  const belongs = (line: number): boolean => /^(?!#)[^|\t]*\t[^|]*$/.test(text.line(line));
  let [first, last] = [line, line];
  while (first > 0 && belongs(first - 1)) first--;
  while (belongs(last + 1)) last++;
  return { first, last };
}
