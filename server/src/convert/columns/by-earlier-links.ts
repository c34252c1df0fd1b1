/** In an update, the columns that give the links which the dump has already. */
import { readToken } from "../../format/characters";
import type { Header } from "../../format/header";
import type { Link } from "../../format/link";
import { unguardFormula } from "../cells";
import { tokensOf } from "../identifiers";
import type { EarlierLinks } from "../job";
import type { Row } from "../sources/table";
import { shorten } from "../tokens";
import type { SourceColumn } from "./find-source";
import { glueAfter } from "./headings";
import { isMostly, type Places } from "./layout";
import type { Sample, SampleColumn } from "./sample";

export interface Precedent {
  /** A part is missing if no column gives it as it was. */
  places: Places;
  /** The first line that gave a link. */
  firstLine: number;
  /** Whether rows with an empty target cell gave links too. */
  keepsBlanks: boolean;
}

/** A row, and the dump's links from its source. */
interface Match {
  row: Row;
  links: Link[];
}

/** Nothing if no row has a source of the dump. */
export async function byEarlierLinks(
  sample: Sample,
  sources: (Pick<SourceColumn, "column"> & Partial<SourceColumn>)[],
  header: Header,
  earlierLinks: EarlierLinks,
): Promise<Precedent | undefined> {
  const { rows, columns } = sample;
  const identifiers = sources.map(({ column: { index }, authority }) =>
    rows.map((row) =>
      textsAt(row, index)
        .flatMap((text) => (authority ? tokensOf(text, authority) : shorten(text, header.prefix)))
        .map((token) => header.prefix.expand(token)),
    ),
  );
  const earlier = await earlierLinks(new Set(identifiers.flat(2)));
  const readings = sources.map(({ column }, place) => ({
    column,
    known: new Set(identifiers[place]!.flat().filter((source) => earlier.has(source))).size,
    matches: rows
      .map((row, number) => ({
        row,
        links: identifiers[place]![number]!.flatMap((source) => earlier.get(source) ?? []),
      }))
      .filter(({ links }) => links.length > 0),
  }));
  const source = best(readings, ({ known }) => known);
  if (!source) return undefined;

  const { matches } = source;
  const others = columns.filter((column) => column !== source.column);
  const target = targetPlace(matches, others, header);
  const annotation = annotationPlace(matches, others);
  return {
    places: {
      source: [source.column.index],
      ...(target && { target }),
      ...(annotation && { annotation }),
    },
    firstLine: matches[0]!.row.line,
    keepsBlanks: matches.some(
      (match) => target?.length && textsAt(match.row, target[0]!).length === 0 && isMirrored(match),
    ),
  };
}

function targetPlace(matches: Match[], all: SampleColumn[], header: Header): number[] | undefined {
  const gives = ({ row, links }: Match, index: number): boolean =>
    textsAt(row, index)
      .flatMap((text) => [text, text.replace(/\.0$/, "")])
      .map((text) => header.target.expand(shorten(text, header.target)))
      .some((target) => links.some((link) => link.target === target));
  const columns = all.filter(({ index }) => matches.some((match) => gives(match, index)));
  return best(
    [...columns.map(({ index }) => [index]), []],
    ([index = -1]) =>
      matches.filter((match) =>
        textsAt(match.row, index).length > 0 ? gives(match, index) : isMirrored(match),
      ).length,
  );
}

/** One column, two that are joined, or none. */
function annotationPlace(matches: Match[], all: SampleColumn[]): number[] | undefined {
  const textOf = ({ cells }: Row, columns: SampleColumn[]): string =>
    columns
      .flatMap(({ index }) => readToken(unguardFormula(cells[index] ?? "")) || [])
      .join(glueAfter(columns[0]?.heading));
  const parts = all.filter((column) =>
    isMostly(
      matches.filter(({ row }) => row.cells[column.index]),
      ({ row, links }) =>
        links.some(({ tokens }) => tokens.annotation.includes(textOf(row, [column]))),
    ),
  );
  const pairs = parts
    .slice(0, 8)
    .flatMap((first, _, few) =>
      few.filter((second) => second !== first).map((second) => [first, second]),
    );
  const hits = (columns: SampleColumn[]): number =>
    matches.filter(({ row, links }) => {
      const text = textOf(row, columns);
      return links.some(({ tokens }) => tokens.annotation === text);
    }).length;
  const found = best([...parts.map((column) => [column]), ...pairs, []], hits);
  // A few may agree by chance, as a running number does with a count.
  return found && hits(found) >= matches.length / 2 ? found.map(({ index }) => index) : undefined;
}

/** Whether the source token gave the target. */
function isMirrored({ links }: Match): boolean {
  return links.some(({ tokens }) => tokens.target === "" || tokens.target === tokens.source);
}

/** A cell's text, and the address behind it. */
function textsAt({ cells, links }: Row, index: number): string[] {
  return [cells[index], links?.[index]].flatMap((text) => readToken(text) || []);
}

/** The first with the highest score, if that is above zero. */
function best<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(1, ...scores))];
}
