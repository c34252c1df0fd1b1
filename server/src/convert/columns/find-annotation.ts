import { isHttpUrl } from "../../format/uri";
import { means, type Meaning } from "./headings";
import { isMostly } from "./layout";
import type { SampleColumn } from "./sample";

/** The column of names, or those of surname and given name. */
export function findAnnotation(columns: SampleColumn[]): SampleColumn[] {
  const texts = columns.filter(({ values }) => isMostly(values, (cell) => !isHttpUrl(cell)));
  const headed = (meaning: Meaning, among = texts): SampleColumn | undefined =>
    among.find(({ heading }) => means(heading, meaning));
  const shown = headed("annotation");
  if (shown) return [shown];
  const [surname, givenName, name] = [headed("surname"), headed("givenName"), headed("name")];
  // Beside "Vorname", "Name" is the surname, unless it has the given name in it already.
  const family = surname ?? (name && !holds(name, givenName) ? name : undefined);
  if (family && givenName) return [family, givenName];
  const names = texts.filter(looksLikeNames);
  const found = name ?? surname ?? headed("otherName", names) ?? names[0];
  return found ? [found] : [];
}

function holds(whole: SampleColumn, part: SampleColumn | undefined): boolean {
  const rows = part?.cells.flatMap((cell, row) => (cell ? [whole.cells[row]!.includes(cell)] : []));
  return isMostly(rows ?? [], Boolean);
}

/** Short, capitalised, in most rows, and mostly different: not a note, a file's name or a category. */
function looksLikeNames({ cells, values }: SampleColumn): boolean {
  return (
    values.length > cells.length / 2 &&
    new Set(values).size > values.length / 2 &&
    isMostly(values, (cell) => cell.length < 100 && /^[\p{Lu}\p{Lo}][^\d_]*(?:$| )/u.test(cell))
  );
}
