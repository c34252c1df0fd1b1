/** The table of formats. It feeds the command line, the code actions and the menus. */
import type { Reader, WriteJob, Writer } from "./job";
import { readBeacon, readXml } from "./read/beacon";
import { readJsonLines } from "./read/jsonl";
import { readTable } from "./read/table";
import { writeBeacon } from "./write/beacon";
import { writeHtml } from "./write/html";
import { writeJsonLines } from "./write/jsonl";
import { writeJsonLd } from "./write/jsonld";
import { writeNTriples } from "./write/ntriples";
import { writeCsv, writeTsv } from "./write/table";
import { writeTurtle } from "./write/turtle";
import { writeXml } from "./write/xml";

export interface Format {
  name: string;
  title: string;
  /** The first is given to new files. */
  endings: readonly [string, ...string[]];
  write(job: WriteJob): Writer;
  read?: Reader;
  /** Whether it holds tokens and meta fields, and not just the finished links. */
  keepsTokens?: boolean;
  /** Whether it must know at its start if any link has a description. */
  hasColumns?: boolean;
}

// This one brings a library with it, which most runs need not load.
const readRdf: Reader = async (...job) => (await import("./read/rdf")).readRdf(...job);

export const FORMATS: readonly Format[] = [
  {
    name: "beacon",
    title: "BEACON text",
    endings: [".txt", ".beacon"],
    write: writeBeacon,
    read: readBeacon,
    keepsTokens: true,
  },
  {
    name: "xml",
    title: "BEACON XML",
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
    title: "JSON lines",
    endings: [".jsonl", ".ndjson"],
    write: writeJsonLines,
    read: readJsonLines,
  },
];

export function formatNamed(name: string): Format {
  const format = FORMATS.find((format) => format.name === name);
  if (!format)
    throw new RangeError(
      `There is no format “${name}”. Choose from: ${FORMATS.map((format) => format.name).join(", ")}.`,
    );
  return format;
}

/** A packed file tells its format by the ending before `.gz`. */
export function formatOfFile(fileName: string): Format | undefined {
  const name = fileName.toLowerCase().replace(/\.gz$/, "");
  return FORMATS.find(({ endings }) => endings.some((ending) => name.endsWith(ending)));
}
