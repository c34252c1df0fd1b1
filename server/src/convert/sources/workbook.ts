/** One sheet of a workbook of Excel or LibreOffice. The workbook is held in memory. */
import { read, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import type { Input } from "../../bytes/input";
import { tidyBlanks } from "../../format/characters";
import { Header } from "../../format/header";
import { isHttpUrl } from "../../format/uri";
import { recognize } from "../identifiers";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import { Question } from "../question";
import { numberText, type Row, type Table } from "./table";
import { limitCells, unreadableWorkbook, workbookBytes } from "./workbook-bytes";

interface Sheet {
  name: string;
  rows: Row[];
  isHidden: boolean;
}

export async function workbookTable(
  input: Input,
  options: ImportOptions,
  notes: Notes,
): Promise<Table> {
  const { SheetNames, Sheets, Workbook } = parse(await workbookBytes(input));
  const sheets = SheetNames.map((name, index) => ({
    name,
    rows: rowsOf(Sheets[name] ?? {}),
    isHidden: !!Workbook?.Sheets?.[index]?.Hidden,
  }));
  limitCells(sheets.flatMap(({ rows }) => rows).reduce((sum, row) => sum + row.cells.length, 0));
  const { name, rows } = await chooseSheet(sheets, options);
  notes.chosen.sheet = name;
  if (sheets.length > 1 && options.sheet === undefined)
    notes.remark(t("Of the sheets, only {0} was read.", quote(name)));
  return {
    *rows() {
      for (let index = 0; index < rows.length; index += 1000) yield rows.slice(index, index + 1000);
    },
  };
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    return read(bytes, { dense: true, cellDates: true, UTC: true, cellHTML: false });
  } catch {
    throw unreadableWorkbook();
  }
}

async function chooseSheet(sheets: Sheet[], options: ImportOptions): Promise<Sheet> {
  const wanted = options.sheet;
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new Refusal(t("This workbook is empty."));
  if (wanted !== undefined) {
    const plain = (name: string): string => name.trim().normalize().toLowerCase();
    const sheet = filled.find(({ name }) => plain(name) === plain(wanted));
    if (sheet) return sheet;
    throw askForSheet(t("No sheet with rows is named {0}.", quote(wanted)), filled);
  }
  const likely = await withEarlierSources(filled, options);
  const visible = likely.filter(({ isHidden, rows }) => !isHidden && rows.some(hasIdentifier));
  // A hidden sheet is mostly an old state or a helper, and is not read unasked beside a visible one.
  const open = visible.length > 0 ? visible : likely;
  const counts = open.map(({ rows, isHidden }) =>
    isHidden ? 0 : rows.filter(hasIdentifier).length,
  );
  const most = Math.max(...counts);
  const best = open.filter((_, index) => counts[index] === most);
  if (best.length > 1) throw askForSheet(t("It is not clear which sheet holds the links."), best);
  return best[0]!;
}

/** In an update, the sheets that have a good part of the dump's sources. */
async function withEarlierSources(
  sheets: Sheet[],
  { earlierLinks, set = [] }: ImportOptions,
): Promise<Sheet[]> {
  if (!earlierLinks || sheets.length === 1) return sheets;
  const { prefix } = new Header(set);
  const sources = sheets.map(({ rows }) =>
    rows
      .flatMap(({ cells }) => cells.flatMap((cell) => recognize(cell) ?? []))
      .map(({ id }) => prefix.expand(id)),
  );
  const earlier = await earlierLinks(new Set(sources.flat()));
  const known = sources.map((all) => new Set(all.filter((source) => earlier.has(source))).size);
  return sheets.filter((_, index) => known[index]! >= Math.max(...known) / 2);
}

function hasIdentifier({ cells, links = [] }: Row): boolean {
  return cells.some(recognize) || links.some(recognize);
}

function askForSheet(prompt: string, sheets: Sheet[]): Question {
  const choices = sheets.map(({ name, rows }) => ({
    heading: name,
    samples: rows.slice(0, 3).map(({ cells }) => cells.filter(Boolean).slice(0, 5).join(", ")),
    answer: { sheet: name },
  }));
  const names = sheets.map(({ name }) => quote(name)).join(", ");
  return new Question("sheet", prompt, choices, t("Choose with --sheet from: {0}.", names));
}

function rowsOf(sheet: WorkSheet): Row[] {
  const grid = (sheet["!data"] ?? []) as (CellObject | undefined)[][];
  // A cell that is merged downwards speaks for each of its rows.
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    if (start.c !== end.c) continue;
    for (const cells of grid.slice(start.r + 1, end.r + 1))
      if (cells) cells[start.c] = grid[start.r]?.[start.c];
  }
  return grid.flatMap((cells, line) => {
    const row: Row = { cells: Array.from(cells ?? [], textOf), line };
    cells?.forEach((cell, index) => {
      const address = cell?.l?.Target ?? formulaLink(cell?.f ?? "", grid);
      if (isHttpUrl(address)) (row.links ??= [])[index] = address;
    });
    return row.links || row.cells.some((cell) => cell.trim() !== "") ? [row] : [];
  });
}

/** The value and not its display, which may be 1.19E+08 for a GND number. */
function textOf(cell: CellObject | undefined): string {
  const value = cell?.t === "e" ? undefined : cell?.v;
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "";
  return typeof value === "number" ? numberText(value) : tidyBlanks(String(value ?? ""));
}

/** Of `HYPERLINK("https://…/"&A2, "Page")` only the label is stored, so the address is put together. */
function formulaLink(formula: string, grid: (CellObject | undefined)[][]): string {
  const [, address = ""] = /^HYPERLINK\(((?:"[^"]*"|[^"(),;])+)[,;)]/i.exec(formula) ?? [];
  let link = "";
  for (const [term] of address.matchAll(/"[^"]*"|[^"&\s]+/g)) {
    if (term.startsWith('"')) link += term.slice(1, -1);
    else if (/^\$?[A-Z]+\$?\d+$/.test(term)) {
      const { r: row, c: column } = utils.decode_cell(term);
      link += textOf(grid[row]?.[column]);
    } else return "";
  }
  return link;
}
