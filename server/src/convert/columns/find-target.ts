/** Which column leads to the user's own pages. */
import type { Pattern } from "../../format/pattern";
import { isHttpUrl, isUri } from "../../format/uri";
import { authorityNamedIn, tokensOf } from "../identifiers";
import type { ImportOptions } from "../job";
import { shorten } from "../tokens";
import type { Asker } from "./ask";
import type { SourceColumn } from "./find-source";
import { means } from "./headings";
import { firstRank, isIdentifier, isMostly } from "./layout";
import type { SampleColumn } from "./sample";

/** What tables list beside their own pages. */
const REFERENCE_WORK =
  /^https?:\/\/[^/]*\b(?:wiki[pm]edia\.org|deutsche-biographie\.de|dnb\.de)\//i;
const PICTURE = /\.(?:jpe?g|png|tiff?|gif|svg)$/i;

export interface TargetSearch {
  /** Those that hold no authority's identifiers and have no other part yet. */
  columns: SampleColumn[];
  source: SampleColumn;
  authority: SourceColumn["authority"] | undefined;
  pattern: Pattern;
  idKey: string | undefined;
}

/** Nothing if the source token is to serve. */
export function findTarget(
  search: TargetSearch,
  options: ImportOptions,
  ask: Asker,
): SampleColumn | undefined {
  const { source, pattern, idKey } = search;
  // To count is to gather rows, so a letter's own number is not the target of its writer.
  const columns = search.columns.filter((column) => !options.count || isSameFor(source, column));
  const earlier =
    options.earlierTargets && asBefore({ ...search, columns }, options.earlierTargets);
  if (earlier) return earlier === source ? undefined : earlier;
  const own = columns.find(({ heading, values }) => heading === idKey && values.length > 0);
  if (own) return own;
  let pages = pageColumns(columns, pattern, [REFERENCE_WORK, PICTURE]);
  // With no sign of pages of the user's own, the links are meant to lead to the reference work,
  // unless a heading such as "Wikipedia" sets it apart.
  if (pages.length === 0 && idColumns(columns).length === 0)
    pages = pageColumns(columns, pattern, [PICTURE]).filter(
      ({ heading }) => !means(heading, "referenceWork"),
    );
  const found = pages.length > 0 || pattern.isDefault ? pages : idColumns(columns);
  const spelled = (column: SampleColumn): string => column.addresses.join("\n");
  if (found.some((column) => spelled(column) !== spelled(found[0]!))) throw ask.target(found);
  return found[0];
}

function pageColumns(columns: SampleColumn[], pattern: Pattern, foreign: RegExp[]): SampleColumn[] {
  const isPage = (cell: string): boolean =>
    pattern.isDefault
      ? (isHttpUrl(cell) || (isUri(cell) && /^[a-z]+:/.test(cell))) &&
        !foreign.some((kind) => kind.test(cell))
      : shorten(cell, pattern) !== cell;
  const pages = columns.filter(({ heading, addresses }) => {
    const urls = addresses.filter(isPage);
    // The same address in each row is a licence or a class.
    const isConstant = urls.length > 2 && new Set(urls).size === 1;
    return urls.length > addresses.length / 2 && (!isConstant || means(heading, "address"));
  });
  return firstRank(
    pages,
    ({ heading }) => means(heading, "address"),
    () => true,
  );
}

export function idColumns(columns: SampleColumn[]): SampleColumn[] {
  const tokens = columns.filter(
    ({ heading, values }) =>
      !authorityNamedIn(heading) &&
      isMostly(values, (cell) => !/\s/.test(cell) && !isHttpUrl(cell)),
  );
  const isFull = ({ cells, values }: SampleColumn): boolean => values.length >= cells.length * 0.9;
  const isKey = (column: SampleColumn): boolean =>
    isFull(column) && new Set(column.values).size === column.values.length;
  return firstRank(
    tokens,
    ({ heading }) => means(heading, "id"),
    (column) => means(column.heading, "otherId") && isFull(column),
    ({ heading }) => means(heading, "number") || means(heading, "address"),
    (column) =>
      isKey(column) &&
      !means(column.heading, "date") &&
      isMostly(column.values, (cell) => isIdentifier(cell) && !DATE.test(cell)),
  );
}

const DATE = /^(?:1\d{3}|20\d\d)(?:[-–/]\d+)*$|^\d+[./]\d+(?:[./]\d+)?$/;

/** The column that gives most of the target tokens of the dump that is being updated. */
function asBefore(
  { columns, source, authority, pattern }: TargetSearch,
  earlier: ReadonlySet<string>,
): SampleColumn | undefined {
  const ranked = [source, ...columns].map((column) => {
    const cells = [...column.values, ...column.addresses];
    const tokens = cells.flatMap((cell) =>
      column === source && authority ? tokensOf(cell, authority) : shorten(cell, pattern),
    );
    return { column, hits: new Set(tokens.filter((token) => earlier.has(token))).size };
  });
  const most = Math.max(...ranked.map(({ hits }) => hits));
  const best = ranked.filter(({ hits }) => hits === most);
  return most > 0 && best.length === 1 ? best[0]!.column : undefined;
}

/** Whether rows with the same source mostly agree in this column. */
function isSameFor(source: SampleColumn, { cells }: SampleColumn): boolean {
  const first = new Map<string, string>();
  const agreements = source.cells.flatMap((id, row) => {
    if (!/\d/.test(id)) return [];
    if (first.has(id)) return [first.get(id) === cells[row]];
    first.set(id, cells[row]!);
    return [];
  });
  return !isMostly(agreements, (agrees) => !agrees);
}
