/** The table of formats. It feeds the command line, the code actions and the menus. */
import { t, translatable } from "../basics/language";
import { inQuotes } from "../basics/wording";
import type { Reader, WriteJob, Writer } from "./job";
import { readBeacon, readXml } from "./read/beacon";
import { readerOf } from "./read/table";
import { csvTable } from "./sources/csv";
import { jsonLinesTable } from "./sources/jsonl";
import { teiTable } from "./sources/tei";
import { writeBeacon } from "./write/beacon";
import { writeHtml } from "./write/html";
import { writeJsonLines } from "./write/jsonl";
import { writeJsonLd } from "./write/jsonld";
import { writeNTriples } from "./write/ntriples";
import { writeCsv, writeTsv } from "./write/table";
import { writeTurtle } from "./write/turtle";
import { writeXml } from "./write/xml";

export interface InputFormat {
  name: string;
  /** In English: show it with `t`. */
  title: string;
  /** The first is given to new files. */
  endings: readonly [string, ...string[]];
  read?: Reader;
}

export interface Format extends InputFormat {
  write(job: WriteJob): Writer;
  /** Whether it holds tokens and meta fields, and not just the finished links. */
  keepsTokens?: boolean;
  /** Whether it must know at its start if any link has a description. */
  hasColumns?: boolean;
}

const readTable = readerOf(csvTable);
// These bring a library with them, which most runs need not load.
const readWorkbook = readerOf(async (...job) =>
  (await import("./sources/workbook")).workbookTable(...job),
);
const readJson = readerOf(async (input, options) =>
  (await import("./sources/json")).jsonTable(input, options),
);
const readRdf: Reader = async (...job) => (await import("./read/rdf")).readRdf(...job);

/** All that can be written. */
export const FORMATS: readonly Format[] = [
  {
    name: "beacon",
    title: translatable("BEACON text"),
    endings: [".txt", ".beacon"],
    write: writeBeacon,
    read: readBeacon,
    keepsTokens: true,
  },
  {
    name: "xml",
    title: translatable("BEACON XML"),
    endings: [".xml"],
    write: writeXml,
    read: readXml,
    keepsTokens: true,
  },
  { name: "turtle", title: "Turtle", endings: [".ttl"], write: writeTurtle, read: readRdf },
  { name: "ntriples", title: "N-Triples", endings: [".nt"], write: writeNTriples, read: readRdf },
  { name: "jsonld", title: "JSON-LD", endings: [".jsonld"], write: writeJsonLd },
  { name: "html", title: "HTML", endings: [".html", ".htm"], write: writeHtml },
  {
    name: "csv",
    title: "CSV",
    endings: [".csv"],
    write: writeCsv,
    read: readTable,
    hasColumns: true,
  },
  {
    name: "tsv",
    title: "TSV",
    endings: [".tsv", ".tab"],
    write: writeTsv,
    read: readTable,
    hasColumns: true,
  },
  {
    name: "jsonl",
    title: translatable("JSON lines"),
    endings: [".jsonl", ".ndjson"],
    write: writeJsonLines,
    read: readerOf(jsonLinesTable),
  },
];

/** All that can be read: most of the above, and the sources that dumps are made from. */
export const INPUT_FORMATS: readonly InputFormat[] = [
  ...FORMATS.filter((format) => format.read),
  {
    name: "workbook",
    title: translatable("a workbook"),
    endings: [".xlsx", ".ods", ".xls"],
    read: readWorkbook,
  },
  { name: "tei", title: "TEI", endings: [".xml", ".tei"], read: readerOf(teiTable) },
  { name: "json", title: "JSON", endings: [".json", ".srj"], read: readJson },
];

export function formatNamed(name: string): Format {
  return named(name, FORMATS);
}

/** It may be one that is only written, to be refused as such. */
export function inputFormatNamed(name: string): InputFormat {
  return FORMATS.find((format) => format.name === name) ?? named(name, INPUT_FORMATS);
}

function named<F extends InputFormat>(name: string, formats: readonly F[]): F {
  const format = formats.find((format) => format.name === name);
  if (!format)
    throw new RangeError(
      t(
        "There is no format {0}. Choose from: {1}.",
        inQuotes(name),
        formats.map((format) => format.name).join(", "),
      ),
    );
  return format;
}

/** A packed file tells its format by the ending before `.gz`. */
export function formatOfFile(fileName: string): Format | undefined {
  const name = fileName.toLowerCase().replace(/\.gz$/, "");
  return FORMATS.find(({ endings }) => endings.some((ending) => name.endsWith(ending)));
}
