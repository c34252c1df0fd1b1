import { t } from "../../basics/language";
import { columnNamed, COLUMNS, countHeadings } from "../cells";
import { isIdentifier, placesOf, type Layout } from "./layout";
import type { Sample } from "./sample";

/** By the headings that we write ourselves. Gives the reason if they are there but do not serve. */
export function byHeadings({ table: { keys }, opening }: Sample): Layout | string | undefined {
  if (keys) {
    if (!keys.names.includes("source")) return t("No record has the key source.");
    // Any of them may first come far down.
    const places = Object.fromEntries(COLUMNS.map((column) => [column, [keys.placeOf(column)]]));
    return { places, firstLine: 0, by: "headings" };
  }
  const headings = opening.find(
    ({ cells }) => countHeadings(cells) > (cells.some(isIdentifier) ? 1 : 0),
  );
  if (!headings) return undefined;
  const columns = headings.cells.map(columnNamed);
  const twice = columns.find((column, index) => column && columns.indexOf(column) < index);
  if (twice) return t("Two columns are named {0}.", twice);
  if (!columns.includes("source")) return t("No column is named source.");
  return { places: placesOf(columns), firstLine: headings.line + 1, by: "headings" };
}
