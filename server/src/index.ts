/**
 * The library. All that is exported here is promised to keep working, so it is little, and its
 * types are spelled out here and not borrowed from the inside.
 */
import { unpacked } from "./bytes/unpack";
import { Conversion } from "./jobs/convert";
import { placeOf } from "./jobs/findings";
import { readDump, refuseFatal } from "./format/dump";
import { linksIn } from "./format/entries";
import { toField } from "./format/header";
import type { Input } from "./bytes/input";
import { LinkSet } from "./format/link-set";
import { Refusal } from "./basics/refusal";
import { StreamCheck } from "./checker/stream-check";

/** The content itself (not a path), or a stream of it. Bytes may be gzipped and in any known encoding. */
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
  from?: "beacon" | "xml" | "turtle" | "ntriples" | "csv" | "tsv" | "jsonl";
  set?: Record<string, string>;
  columns?: string;
  relation?: string;
  identifiers?: "expand" | "abbreviate";
  annotationSubject?: "source" | "target";
  keepDuplicates?: boolean;
  strict?: boolean;
  /** Hears, at the end, of errors in the input and of all that was left out. */
  onNote?: (message: string) => void;
}

/** Content that is refused: it is no dump, is malformed or too large, or needs a choice from the caller. */
export class BeaconError extends Error {
  /** Counted from 1, if the cause has a place. */
  readonly line: number | undefined;
  /** The code of the rule that covers the cause, if one does. */
  readonly code: string | undefined;

  constructor(message: string, line?: number, code?: string) {
    super(message);
    this.name = "BeaconError";
    this.line = line;
    this.code = code;
  }
}

/** Reads a dump in BEACON text or XML. */
export async function read(source: Source, { dialect, encoding }: ReadOptions = {}): Promise<Dump> {
  try {
    const { head, batches } = await readDump(inputOf(source).open(), { dialect, encoding });
    refuseFatal(head.entries);
    const { header } = head;
    const fields = Object.fromEntries(
      header.fields.map((field) => header.nameOf(field)).map((name) => [name, header.value(name)]),
    );
    async function* links(): AsyncGenerator<Link> {
      const distinct = new LinkSet();
      for await (const batch of batches) {
        const links = linksIn(batch, header);
        const areNew = distinct.addAll(links);
        for (const link of links.filter((_, index) => areNew[index])) {
          const { source, target, relation, annotation, description } = link;
          yield { source, target, relation, annotation, ...(description && { description }) };
        }
        refuseFatal(batch);
      }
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
  const set = Object.entries(options.set ?? {}).map(([name, value]) => {
    const field = toField(name, value);
    if (!field) throw new RangeError(`“${name}” cannot be the name of a meta field.`);
    return field;
  });
  const conversion = new Conversion(inputOf(source), { ...options, set });
  async function* chunks(): AsyncGenerator<string> {
    try {
      yield* conversion.output();
    } finally {
      for (const { message } of conversion.notes) options.onNote?.(message);
    }
  }
  return withPublicErrors(chunks());
}

function inputOf(source: Source): Input {
  const isWhole = typeof source === "string" || source instanceof Uint8Array;
  return {
    name: "",
    isRepeatable: isWhole,
    open: () => unpacked(isWhole ? [source] : source),
  };
}

async function* withPublicErrors<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  try {
    yield* items;
  } catch (error) {
    throw publicError(error);
  }
}

function publicError(error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  return new BeaconError(
    error.message,
    error.line === undefined ? undefined : error.line + 1,
    error.code,
  );
}
