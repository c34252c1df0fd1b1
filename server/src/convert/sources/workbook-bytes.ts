/** Holds a workbook to its limits before the library, which has none, unpacks it. */
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { joinBytes, type Input } from "../../bytes/input";
import { workbookKind } from "../detect-format";

const MAX_SIZE = 200_000_000;
const MAX_CELLS = 2_000_000;

export async function workbookBytes(input: Input): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.open()) {
    if (typeof chunk === "string") throw unreadableWorkbook();
    limitSize((size += chunk.length));
    chunks.push(chunk);
  }
  const bytes = joinBytes(chunks);
  const kind = workbookKind(bytes);
  if (!kind) throw unreadableWorkbook();
  return kind === "zip" ? repacked(bytes) : bytes;
}

/** The same workbook without compression and pictures, so that its size is known. */
function repacked(bytes: Uint8Array): Uint8Array {
  const parts = unpack(bytes);
  const isOds = strFromU8(parts.mimetype ?? new Uint8Array()).includes("opendocument.spreadsheet");
  if (!isOds && !parts["xl/workbook.xml"]) throw unreadableWorkbook();
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    limitCells((cells += isOds ? cellsInOds(xml) : cellsInXlsx(xml)));
    // The library complains on the console of these conditions, which are only for display.
    if (isOds) parts[name] = strToU8(xml.replace(/<style:map [^<>]*\/>/g, ""));
  }
  return zipSync(parts, { level: 0 });
}

/** No part is unpacked beyond the size that the archive declares for it. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  try {
    return unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!/\.(?:xml|rels|vml|rdf)$|^mimetype$/i.test(name)) return false;
        limitSize((total += Math.max(size, originalSize)));
        return true;
      },
    });
  } catch (error) {
    throw error instanceof Refusal ? error : unreadableWorkbook();
  }
}

/** A few bytes can repeat a row and its cells a million times. Empty ones cost nothing. */
function cellsInOds(xml: string): number {
  let cells = 0;
  let rows = 1;
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?table-(row|cell)[\s>][^<>]*/g)) {
    const times = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === "row") rows = times;
    else if (/value-type|formula/.test(tag) || !/\/>?$/.test(tag)) cells += rows * times;
  }
  return cells;
}

/** A hyperlink makes a cell of each place in its range. */
function cellsInXlsx(xml: string): number {
  let cells = 0;
  for (const [tag] of xml.matchAll(/<(?:\w+:)?(?:v>|is>|hyperlink\s[^<>]*)/g)) {
    const [, from = "", top = 0, to = "", bottom = 0] =
      /ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)/.exec(tag) ?? [];
    const width = Math.abs(columnNumber(to) - columnNumber(from)) + 1;
    cells += width * (Math.abs(Number(bottom) - Number(top)) + 1);
  }
  return cells;
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function limitSize(size: number): void {
  if (size > MAX_SIZE)
    throw tooLarge(t("This workbook is over the limit of 200 MB when unpacked."));
}

export function limitCells(cells: number): void {
  if (cells > MAX_CELLS) throw tooLarge(t("This workbook is over the limit of 2,000,000 cells."));
}

function tooLarge(cause: string): Refusal {
  return new Refusal(
    `${cause} ${t("Save the sheet as CSV, which may be of any size.")}`,
    undefined,
    "limit-exceeded",
  );
}

export function unreadableWorkbook(): Refusal {
  return new Refusal(
    t(
      "This is binary data or an office document, but no workbook that can be read. If it is a damaged workbook or has a password, save it anew as .xlsx or CSV.",
    ),
    undefined,
    "not-beacon",
  );
}
