/**
 * The library. All that is exported here is promised to keep working, so it is little, and its
 * types are spelled out here and not borrowed from the inside.
 */
import { unpacked } from "./bytes/unpack";
import { Conversion } from "./jobs/convert";
import { diff as diffInputs } from "./jobs/diff/diff";
import { reportOf } from "./jobs/diff/report";
import { placeOf } from "./jobs/findings";
import { plainLink } from "./jobs/links";
import { lookup as lookupInInputs } from "./jobs/lookup";
import { Merger } from "./jobs/merge/merge";
import type { AcrossOptions } from "./jobs/parts";
import { readDump, refuseFatal } from "./format/dump";
import { linksOf } from "./format/comparison";
import { toField, type Field } from "./format/header";
import type { Input } from "./bytes/input";
import { LinkSet } from "./format/link-set";
import { Refusal } from "./basics/refusal";
import { StreamCheck } from "./checker/stream-check";

/** The content itself (not a path), or a stream of it. Bytes may be packed and in any known encoding. */
export type Source = string | Uint8Array | AsyncIterable<string | Uint8Array>;

export type Severity = "error" | "warning" | "info" | "hint";

export interface ReadOptions {
  /** How to read a line of four tokens. */
  dialect?: "auto" | "current" | "2012";
  /** The encoding of the bytes, in place of the detected one. */
  encoding?: string;
}

export interface Link {
  source: string;
  target: string;
  relation: string;
  /** Empty if there is none. */
  annotation: string;
  /** Only the form of 2012 has one. */
  description?: string;
}

export interface Dump {
  /** The meta fields that are in force, by their current names. */
  fields: Record<string, string>;
  /** The distinct links in order. They can be gone through once. */
  links: AsyncIterable<Link>;
}

export interface CheckOptions extends ReadOptions {
  /** Severities by rule code. */
  rules?: Record<string, Severity | "off">;
}

/** Lines and columns count from 1. The end is the first place after the finding. */
export interface Finding {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  severity: Severity;
  code: string;
  message: string;
}

/** As the flags of `beacon convert`. */
export interface ConvertOptions extends ReadOptions {
  to: "beacon" | "xml" | "turtle" | "ntriples" | "jsonld" | "html" | "csv" | "tsv" | "jsonl";
  from?:
    | "beacon"
    | "xml"
    | "turtle"
    | "ntriples"
    | "csv"
    | "tsv"
    | "jsonl"
    | "json"
    | "workbook"
    | "tei";
  set?: Record<string, string>;
  columns?: string;
  sheet?: string;
  count?: boolean;
  /** The earlier edition, whose header is kept. */
  header?: Source;
  relation?: string;
  identifiers?: "expand" | "abbreviate";
  annotationSubject?: "source" | "target";
  keepDuplicates?: boolean;
  strict?: boolean;
  /** Hears, at the end, of errors in the input and of all that was left out. */
  onNote?: (message: string) => void;
}

/** One of several dumps, in any format that is read. */
export interface NamedSource {
  /** Names it in results and errors. Its ending may tell the format. */
  name: string;
  /** A function is called for each pass. A stream that must be read twice is held in memory. */
  source: Source | (() => Source);
}

export interface FilesOptions extends ReadOptions {
  /** Hears of each dump that cannot be read. Without it the first such error is thrown, after the other dumps are done. */
  onError?: (error: BeaconError) => void;
}

/** As the flags of `beacon merge`. */
export interface MergeOptions
  extends
    FilesOptions,
    Omit<ConvertOptions, "from" | "columns" | "sheet" | "count" | "header" | "relation"> {}

export interface FoundLink extends Link {
  /** The dump's NAME, else its INSTITUTION, else the target's host, else the file's name. */
  label: string;
  file: string;
  /** Counted from 1. */
  line: number;
}

/** How many distinct ones each edition has, and how many only the new or only the old one has. */
export interface Counts {
  old: number;
  new: number;
  added: number;
  removed: number;
}

/** A link that changed counts as one removed and one added. */
export interface Difference {
  links: Counts;
  sources: Counts;
  /** The removed links, and then the added ones. */
  changes(): AsyncIterable<Link & { change: "added" | "removed" }>;
  /** What `beacon diff` prints for people. */
  report(): Promise<string>;
}

/** Content that is refused: it is no dump, is malformed or too large, or needs a choice from the caller. */
export class BeaconError extends Error {
  /** Counted from 1, if the cause has a place. */
  readonly line: number | undefined;
  /** The code of the rule that covers the cause, if one does. */
  readonly code: string | undefined;
  /** Of several dumps, the name of the one that failed. */
  readonly file: string | undefined;

  constructor(message: string, line?: number, code?: string, file?: string) {
    super(message);
    this.name = "BeaconError";
    this.line = line;
    this.code = code;
    this.file = file;
  }
}

/** Reads a dump in BEACON text or XML. */
export async function read(source: Source, { dialect, encoding }: ReadOptions = {}): Promise<Dump> {
  try {
    const dump = await readDump(inputOf(source).open(), { dialect, encoding });
    refuseFatal(dump.head.entries);
    const { header } = dump.head;
    const fields = Object.fromEntries(
      header.fields.map((field) => header.nameOf(field)).map((name) => [name, header.value(name)]),
    );
    async function* links(): AsyncGenerator<Link> {
      const distinct = new LinkSet();
      for await (const batch of linksOf(dump)) yield* distinct.takeNew(batch).map(plainLink);
    }
    return { fields, links: withPublicErrors(links()) };
  } catch (error) {
    throw publicError(error);
  }
}

/** Gives all that is wrong in a dump in BEACON text or XML, in order. */
export function check(
  source: Source,
  { dialect, encoding, rules }: CheckOptions = {},
): AsyncIterable<Finding> {
  async function* findings(): AsyncGenerator<Finding> {
    const dump = await readDump(inputOf(source).open(), { dialect, encoding });
    for await (const batch of new StreamCheck(dump, rules).findings(dump.batches))
      yield* batch.map(placeOf);
  }
  return withPublicErrors(findings());
}

/** Gives the converted text in chunks. */
export function convert(source: Source, options: ConvertOptions): AsyncIterable<string> {
  const conversion = new Conversion(inputOf(source), {
    ...options,
    set: fieldsOf(options.set),
    header: options.header === undefined ? undefined : inputOf(options.header),
    now: () => new Date(),
  });
  return withPublicErrors(outputOf(conversion, options));
}

/** Compares two editions of a dump by their links. */
export async function diff(
  old: Source | NamedSource,
  current: Source | NamedSource,
  options: ReadOptions = {},
): Promise<Difference> {
  const input = (given: Source | NamedSource, name: string): Input =>
    typeof given === "object" && "source" in given ? namedInput(given) : inputOf(given, name);
  const difference = await diffInputs(input(old, "old"), input(current, "new"), {
    ...options,
    onFailure({ name }, error) {
      throw fileError(error, name);
    },
  });
  return {
    ...difference!.turnover,
    changes: () => withPublicErrors(flat(difference!.changes())),
    report: () => reportOf(difference!),
  };
}

/** Gives, in chunks, one text with the distinct links of all the dumps. */
export function merge(dumps: Iterable<NamedSource>, options: MergeOptions): AsyncIterable<string> {
  const set = fieldsOf(options.set);
  return acrossFiles(options, (across) =>
    outputOf(new Merger([...dumps].map(namedInput), { ...options, ...across, set }), options),
  );
}

/** Gives the links whose source is one of the identifiers, which may be bare or URIs. */
export function lookup(
  identifiers: string | Iterable<string>,
  dumps: Iterable<NamedSource>,
  options: FilesOptions = {},
): AsyncIterable<FoundLink> {
  const wanted = typeof identifiers === "string" ? [identifiers] : identifiers;
  return acrossFiles(options, (across) =>
    flat(lookupInInputs(wanted, [...dumps].map(namedInput), across)),
  );
}

function inputOf(source: NamedSource["source"], name = ""): Input {
  const isWhole = (given: unknown): given is string | Uint8Array =>
    typeof given === "string" || given instanceof Uint8Array;
  return {
    name,
    isRepeatable: typeof source === "function" || isWhole(source),
    open() {
      const given = typeof source === "function" ? source() : source;
      return unpacked(isWhole(given) ? [given] : given);
    },
  };
}

function namedInput({ source, name }: NamedSource): Input {
  return inputOf(source, name);
}

function fieldsOf(set: Record<string, string> = {}): Field[] {
  return Object.entries(set).map(([name, value]) => {
    const field = toField(name, value);
    if (!field) throw new RangeError(`“${name}” cannot be the name of a meta field.`);
    return field;
  });
}

async function* outputOf(
  job: Conversion | Merger,
  { onNote }: Pick<ConvertOptions, "onNote">,
): AsyncGenerator<string> {
  try {
    yield* job.output();
  } finally {
    for (const { message } of job.notes) onNote?.(message);
  }
}

async function* flat<T>(batches: AsyncIterable<T[]>): AsyncGenerator<T> {
  for await (const batch of batches) yield* batch;
}

async function* acrossFiles<T>(
  { dialect, encoding, onError }: FilesOptions,
  run: (options: AcrossOptions) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const unheard: BeaconError[] = [];
  const hear = onError ?? ((error) => unheard.push(error));
  try {
    yield* run({ dialect, encoding, onFailure: ({ name }, error) => hear(fileError(error, name)) });
  } catch (error) {
    throw unheard[0] ?? publicError(error);
  }
  if (unheard[0]) throw unheard[0];
}

async function* withPublicErrors<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    throw publicError(error);
  }
}

function publicError(error: unknown): unknown {
  return error instanceof Refusal ? fileError(error) : error;
}

function fileError(error: unknown, file?: string): BeaconError {
  if (error instanceof Refusal) {
    const line = error.line === undefined ? undefined : error.line + 1;
    return new BeaconError(error.message, line, error.code, file);
  }
  const message = error instanceof Error ? error.message : String(error);
  return Object.assign(new BeaconError(message, undefined, undefined, file), { cause: error });
}
