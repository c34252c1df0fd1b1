/** The columns as `--columns` names them. */
import { t, tn } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import { COLUMNS, countHeadings, isColumn, type Column } from "../cells";
import type { Row } from "../sources/table";
import { leadingText, type Layout, type Places } from "./layout";
import type { Sample } from "./sample";

export const FIND_THE_REST = "auto";

/** `source` and `-` take the place at which they stand, `source=GND` and `source=2` name theirs. */
interface Wish {
  column: Column | undefined;
  place: string | undefined;
}

export interface Chosen extends Layout {
  /** The row in which the named headings stand. */
  headings: Row | undefined;
  /** Whether the columns that are not named are to be found by what they hold. */
  isPartial: boolean;
}

export function byChoice(sample: Sample, text: string): Chosen {
  const parts = text.split(",");
  const wishes = parts.filter((part) => part.trim() !== FIND_THE_REST).map(parseWish);
  const { keys } = sample.table;
  const rows = keys ? [{ cells: keys.names, line: -1 }] : sample.opening;
  // A heading may have a plus of its own.
  const split = (place: string): string[] =>
    rows.some((row) => indexIn(row, place) >= 0)
      ? [place]
      : place.split("+").map((name) => name.trim());
  const names = wishes
    .flatMap(({ place }) => (place && place !== "-" ? split(place) : []))
    .filter((name) => !/^\d+$/.test(name));
  const headings = names.length > 0 ? rowWith(names, rows, sample) : undefined;

  const width = sample.rows.reduce(
    (most, { cells }) => Math.max(most, cells.length),
    sample.columns.length,
  );
  const placeOf = (name: string): number => {
    if (names.includes(name)) return indexIn(headings!, name);
    if (Number(name) > 0 && Number(name) <= width) return Number(name) - 1;
    throw new Refusal(
      tn(
        width,
        "There is no column {1}: the table has {0} column.",
        "There is no column {1}: the table has {0} columns.",
        name,
      ),
    );
  };
  const places: Places = {};
  wishes.forEach(({ column, place }, position) => {
    if (!column) return;
    if (place) places[column] = place === "-" ? [] : split(place).map(placeOf);
    else places[column] = [column === "source" ? placeOf(`${position + 1}`) : position];
  });
  if (places.source?.length === 0) throw new Refusal(t("The source cannot be left out."));

  const last = keys
    ? undefined
    : (headings ??
      rows.slice(0, 10).find(({ cells }) => countHeadings(cells) > 1) ??
      leadingText(rows).at(-1));
  const isPartial = !places.source || wishes.length < parts.length;
  return { places, firstLine: last ? last.line + 1 : 0, by: "choice", headings, isPartial };
}

/** Whether it goes by the order of the columns alone. */
export function isPositional(text: string): boolean {
  return !text.includes("=") && !text.includes(FIND_THE_REST);
}

function rowWith(names: string[], rows: Row[], sample: Sample): Row {
  const missingIn = (row: Row): string[] => names.filter((name) => indexIn(row, name) < 0);
  const found = rows.find((row) => missingIn(row).length === 0);
  if (found) return found;
  const headings = sample.headings ?? rows[0]!;
  const missing = missingIn(headings)
    .map(quote)
    .reduce((list, name) => t("{0} or {1}", list, name));
  const present = headings.cells.filter(Boolean).slice(0, 30).map(quote).join(", ");
  throw new Refusal(
    sample.table.keys
      ? t("No record has the key {0}. The keys are {1}.", missing, present)
      : t("No column has the heading {0}. The headings are {1}.", missing, present),
    sample.headings?.line,
  );
}

function indexIn({ cells }: Row, name: string): number {
  const plain = (text: string): string => text.trim().normalize().toLowerCase();
  return cells.findIndex((cell) => plain(cell) === plain(name));
}

function parseWish(part: string): Wish {
  const [name = "", place] = part.split(/=(.*)/).map((half) => half.trim());
  const column = name.toLowerCase();
  if (isColumn(column)) return { column, place };
  if (/^[-_]?$/.test(column)) return { column: undefined, place: undefined };
  throw new Refusal(
    t("{0} is not a kind of column. Use {1}, or - to skip one.", quote(name), COLUMNS.join(", ")),
  );
}
