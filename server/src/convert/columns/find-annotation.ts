import { isHttpUrl } from "../../format/uri";
import { means, type Meaning } from "./headings";
import { isMostly } from "./layout";
import type { SampleColumn } from "./sample";

const NAME = /^[\p{Lu}\p{Lo}][^\d_]*(?:$| )/u;

/** The column of names, or those of surname and given name, or else that of counts. */
export function findAnnotation(columns: SampleColumn[]): SampleColumn[] {
  const texts = columns.filter(
    ({ heading, values }) =>
      !means(heading, "someoneElse") && isMostly(values, (cell) => !isHttpUrl(cell)),
  );
  const headed = (meaning: Meaning, among = texts): SampleColumn | undefined =>
    among.find(({ heading }) => means(heading, meaning));
  const shown = headed("annotation");
  if (shown) return [shown];
  const [surname, givenName, name] = [headed("surname"), headed("givenName"), headed("name")];
  // Beside "Vorname", "Name" is the surname, unless it has the given name in it already.
  const family = surname ?? (name && !holds(name, givenName) ? name : undefined);
  if (family && givenName) return [family, givenName];
  const names = texts.filter(looksLikeNames);
  const found =
    name ?? surname ?? headed("otherName", names) ?? names[0] ?? texts.find(holdsCounts);
  return found ? [found] : [];
}

/** Whether heading and cells agree that the column tells of the subject, and so has no IDs of pages. */
export function isDescriptive(column: SampleColumn): boolean {
  const { heading } = column;
  const isName = (["annotation", "surname", "givenName", "name"] as const).some((meaning) =>
    means(heading, meaning),
  );
  return (
    holdsCounts(column) ||
    means(heading, "lifeDate") ||
    (isName && !means(heading, "title") && isMostly(column.values, (cell) => NAME.test(cell)))
  );
}

function holdsCounts({ heading, values }: SampleColumn): boolean {
  return means(heading, "count") && isMostly(values, (cell) => /^\d+$/.test(cell));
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
    isMostly(values, (cell) => cell.length < 100 && NAME.test(cell))
  );
}
