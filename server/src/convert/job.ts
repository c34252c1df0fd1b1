/** What readers and writers are given, and what they give. */
import type { Dump, ReadOptions } from "../format/dump";
import type { Header, Side } from "../format/header";
import type { Input } from "../bytes/input";
import type { Link, Tokens } from "../format/link";
import type { Notes } from "./notes";
import type { Form } from "./write/form";

export interface ImportOptions extends ReadOptions {
  /** What a table's columns hold: `source,annotation,target` or `source=GND,target=URL`. */
  columns?: string;
  /** Of a table or a graph, take only the links with this relation. */
  relation?: string;
  /** Of a workbook, the sheet to read. */
  sheet?: string;
  /** Write repeated links once, with their number as the annotation. */
  count?: boolean;
  /** Make a dump that is ready to publish: abbreviated, with TIMESTAMP, and with a `Question` if the targets lack an address. */
  finish?: boolean;
  /** Some links of the dump that is updated or pasted into. They tell the columns, and no link may break its patterns. */
  earlierTokens?: readonly Tokens[];
  /** In an update, the old dump's links. The table is read so that it gives them again. */
  earlierLinks?: EarlierLinks;
}

/** Looks up links by their sources. */
export type EarlierLinks = (sources: ReadonlySet<string>) => Promise<Map<string, Link[]>>;

/** Reads the dump from its start, as often as the input allows. */
export type OpenDump = (notes: Notes) => Promise<Dump>;

export type Reader = (input: Input, options: ImportOptions, notes: Notes) => Promise<OpenDump>;

export interface WriteJob {
  header: Header;
  notes: Notes;
  annotationSubject?: Side;
  /** Known only to formats that ask for it. */
  hasDescriptions?: boolean;
}

export interface Writer {
  start: string;
  link(link: Link, line: number): string;
  /** Given if it can write runs, too. */
  runs?: RunForms;
  end(): string;
}

/** For links without an annotation token, and with one. */
export interface RunForms {
  bare: Form;
  annotated: Form;
  /** Hears how many links are written so, and how many of them have that token. */
  count?(links: number, annotated: number): void;
}
