import { isUri } from "../../format/uri";
import { shortNameOf } from "../../format/vocabulary";
import type { Column } from "../cells";
import type { ImportOptions } from "../job";
import { isIdentifier, isMostly, leadingText, placesOf, type Layout } from "./layout";
import type { Row } from "../sources/table";

/** The first column is the source. What the others hold tells their order, where it can. */
export function byPosition(rows: Row[], { set = [] }: ImportOptions): Layout | undefined {
  const leading = leadingText(rows);
  const data = rows.slice(leading.length);
  const width = Math.max(0, ...data.map(({ cells }) => cells.length));
  const [first, ...others] = Array.from({ length: Math.min(width, 100) }, (_, index) => ({
    index,
    cells: data.flatMap(({ cells }) => cells[index] || []),
  })).filter(({ cells }) => cells.length > 0);
  const columns: (Column | undefined)[] = [];
  let isClear = true;
  const take = (index: number, ...candidates: Column[]): void => {
    columns[index] = candidates.find((column) => !columns.includes(column));
    isClear &&= columns[index] !== undefined;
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
    isClear = false;
  return isClear
    ? { places: placesOf(columns), firstLine: data[0]?.line ?? 0, by: "position" }
    : undefined;
}
