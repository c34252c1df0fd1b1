/** Which column leads to the user's own pages. */
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import type { Tokens } from "../../format/link";
import { Pattern } from "../../format/pattern";
import { isHttpUrl, isUri } from "../../format/uri";
import { authorityNamedIn, tokensOf } from "../identifiers";
import type { ImportOptions } from "../job";
import { shorten } from "../tokens";
import { headingOf, type Asker } from "./ask";
import { isDescriptive } from "./find-annotation";
import type { SourceColumn } from "./find-source";
import { means } from "./headings";
import { firstRank, isIdentifier, isMostly } from "./layout";
import { isLikeTargets, isMirrored, kindOf } from "./likeness";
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
  const { earlierTokens } = options;
  const pages = ownPages(columns, pattern);
  const known = asBefore(pages.length > 0 ? pages : [source, ...columns], search, earlierTokens);
  const own = columns.find(({ heading, values }) => heading === idKey && values.length > 0);
  if (own && !known) return own;
  const needsId = pages.length === 0 && !pattern.isDefault;
  const stray = needsId && !own ? strayPages(columns, pattern) : undefined;
  // The table's own word for where the links lead must not be passed over.
  if (stray && earlierTokens && (stray.heading === "" || means(stray.heading, "address")))
    throw new Refusal(misfitOf(stray, pattern));
  if (known) return known === source ? undefined : known;
  if (needsId && isMostly(earlierTokens ?? [], isMirrored)) return undefined;

  let found = needsId ? idColumns(columns) : pages;
  if (stray && found.some(isRowNumber)) throw new Refusal(misfitOf(stray, pattern));
  if (needsId && earlierTokens?.length) {
    found = found.filter((column) => !isRowNumber(column) && isLikeTargets(column, earlierTokens));
    if (found.length === 0) throw ask.id(source, possibleIds(columns));
  }
  const spelled = (column: SampleColumn): string => column.addresses.join("\n");
  if (found.some((column) => spelled(column) !== spelled(found[0]!))) throw ask.target(found);
  return found[0];
}

function ownPages(columns: SampleColumn[], pattern: Pattern): SampleColumn[] {
  const pages = pageColumns(columns, pattern, [REFERENCE_WORK, PICTURE]);
  if (pages.length > 0 || idColumns(columns).length > 0) return pages;
  // With no sign of pages of the user's own, the links are meant to lead to the reference work,
  // unless a heading such as "Wikipedia" sets it apart.
  return pageColumns(columns, pattern, [PICTURE]).filter(
    ({ heading }) => !means(heading, "referenceWork"),
  );
}

/** The column of the user's URLs, if they do not fit TARGET. An ID that links elsewhere is still an ID. */
export function strayPages(columns: SampleColumn[], pattern: Pattern): SampleColumn | undefined {
  if (pattern.isDefault || pageColumns(columns, pattern, []).length > 0) return undefined;
  const ids = idColumns(columns);
  const others = columns.filter((column) => !ids.includes(column));
  return pageColumns(others, new Pattern(""), [REFERENCE_WORK, PICTURE])[0];
}

export function misfitOf(column: SampleColumn, pattern: Pattern): string {
  return t(
    "The addresses in {0}, such as {1}, do not fit the TARGET {2}. If your pages have moved, change TARGET. Otherwise correct the addresses, or name the target’s column with --columns (in an editor: the setting beacon.convert.columns).",
    quote(headingOf(column)),
    quote(column.addresses.find((cell) => isUri(cell) && shorten(cell, pattern) === cell) ?? ""),
    quote(pattern.text),
  );
}

/** Bare numbers that no heading calls IDs may well just count the rows. */
export function isRowNumber({ heading, values }: SampleColumn): boolean {
  return !isHeadedAsId(heading) && isMostly(values, (cell) => kindOf(cell) === "number");
}

function isHeadedAsId(heading: string): boolean {
  return means(heading, "id") || means(heading, "otherId");
}

/** All that the user may choose for {ID}, the likeliest first. A shelf mark has blanks. */
export function possibleIds(columns: SampleColumn[]): SampleColumn[] {
  const others = columns.filter((column) => {
    const { heading, values } = column;
    if (authorityNamedIn(heading) || !isMostly(values, (cell) => !isHttpUrl(cell))) return false;
    const isDistinct = new Set(values).size > values.length / 2;
    return isHeadedAsId(heading) || (isDistinct && !isDescriptive(column));
  });
  return [...new Set([...idColumns(columns), ...others])];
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

function idColumns(columns: SampleColumn[]): SampleColumn[] {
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

/** The column that gives most of the target tokens of the dump that is being updated. Row numbers would do so by chance. */
function asBefore(
  columns: SampleColumn[],
  { source, authority, pattern }: TargetSearch,
  links: readonly Tokens[] = [],
): SampleColumn | undefined {
  const earlier = new Set(links.map(({ source, target }) => target || source));
  const telling = columns.filter((column) => column === source || !isRowNumber(column));
  const ranked = telling.map((column) => {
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
