/** A conversion from any format that is read to any that is written, as a stream. */
import { repeatable, type Chunk, type Input } from "../bytes/input";
import { expectedLinks, refuseFatal, type Dump } from "../format/dump";
import { givesLink, linksIn, type Entry } from "../format/entries";
import { Header, type Field, type Side } from "../format/header";
import { LinkSet } from "../format/link-set";
import { timestampOf } from "../format/timestamp";
import { chooseShortPatterns } from "./abbreviate";
import { counted } from "./count";
import { formatNamed } from "./formats";
import type { ImportOptions, OpenDump } from "./job";
import { LinkWriter } from "./link-writer";
import { Notes } from "./notes";
import { openSource, type SourceOptions } from "./open";
import { fullPatterns, Repatterning } from "./repattern";
import { noteUnread } from "./unread";
import { Update } from "./update";

export interface WriteOptions extends Pick<ImportOptions, "count" | "finish"> {
  to: string;
  keepDuplicates?: boolean;
  /** Whether to write full identifiers, or the shortest tokens, in place of the input's own tokens. */
  identifiers?: "expand" | "abbreviate";
  annotationSubject?: Side;
}

export interface ConvertOptions extends SourceOptions, WriteOptions {
  /** The dump to update: its header and patterns are kept, with a new TIMESTAMP and COUNT. */
  header?: Input;
  /** The clock for the TIMESTAMP of a finished or updated dump. */
  now?: () => Date;
}

/** Sees the dump as it is converted, and then each batch of its entries. */
export type Onlooker = (dump: Dump) => (batch: Entry[]) => void;

export async function* convert(
  input: Input,
  options: ConvertOptions,
  notes: Notes,
  onlooker?: Onlooker,
): AsyncGenerator<Chunk> {
  options = withImplied(options);
  const update = options.header && (await Update.of(options.header, options));
  if (options.identifiers === "abbreviate" || options.count || update)
    input = await repeatable(input);
  let open = await openSource(input, { ...options, ...update?.sourceOptions }, notes);
  if (options.count) open = await counted(open, notes);
  else if (await update?.wasCounted(open)) {
    options = withImplied({ ...options, count: true });
    open = await counted(open, notes);
  }
  if (update) open = await update.apply(open, notes);
  yield* writeDump(open, input, options, notes, onlooker);
}

/** What finishing, updating and counting bring with them. */
function withImplied(options: ConvertOptions): ConvertOptions {
  const { finish, header, now, set = [], identifiers } = options;
  const stamp = (finish || header) && now && !set.some(({ name }) => name === "TIMESTAMP");
  return {
    ...options,
    set: stamp ? [...set, { name: "TIMESTAMP", value: timestampOf(now()) }] : set,
    identifiers: identifiers ?? (finish && !header ? "abbreviate" : undefined),
    keepDuplicates: options.keepDuplicates && !options.count,
  };
}

/** To abbreviate, the dump must be one that can be opened again. */
export async function* writeDump(
  open: OpenDump,
  input: Pick<Input, "isRepeatable" | "size">,
  options: WriteOptions,
  notes: Notes,
  onlooker?: Onlooker,
): AsyncGenerator<Chunk> {
  const format = formatNamed(options.to);
  const dump = await open(notes);
  refuseFatal(dump.head.entries);
  const look = onlooker?.(dump);
  const { header } = dump.head;
  const repatterning = await planPatterns(open, header, options, notes);
  const hasDescriptions =
    format.hasColumns && (await findDescriptions(dump, input.isRepeatable ? open : undefined));
  const writer = format.write({
    header:
      repatterning && options.finish
        ? withTimestampLast(repatterning.header)
        : (repatterning?.header ?? header),
    notes,
    annotationSubject: options.annotationSubject,
    hasDescriptions,
  });
  const distinct = options.keepDuplicates
    ? undefined
    : new LinkSet(expectedLinks(dump, input.size));

  for (const entry of dump.head.entries)
    if (entry.kind === "aside") noteUnread(entry, format, notes);
  const links = new LinkWriter(writer, {
    header,
    notes,
    distinct,
    isCounted: options.count,
    repatterning,
  });
  if (writer.runs && !repatterning) dump.allowRuns?.();
  for await (const batch of dump.batches) {
    refuseFatal(batch.slice(-1));
    look?.(batch);
    for (const entry of batch) noteUnread(entry, format, notes);
    yield* links.write(batch);
  }
  yield links.end();
}

/** The patterns that abbreviating has added belong above it. */
function withTimestampLast({ fields }: Header): Header {
  const isStamp = ({ name }: Field): number => Number(name === "TIMESTAMP");
  return new Header([...fields].sort((a, b) => isStamp(a) - isStamp(b)));
}

async function planPatterns(
  open: OpenDump,
  header: Header,
  { identifiers }: WriteOptions,
  notes: Notes,
): Promise<Repatterning | undefined> {
  if (identifiers === undefined) return undefined;
  if (identifiers === "expand") return new Repatterning(header, fullPatterns(header, notes));
  const choice = chooseShortPatterns();
  for (;;) {
    const step = choice.next();
    if (step.done) return new Repatterning(header, step.value);
    for await (const batch of (await open(new Notes())).batches) {
      linksIn(batch, header).forEach(step.value);
    }
  }
}

/** Looks through the whole input if it can be read again, and else at the sample. */
async function findDescriptions(dump: Dump, open: OpenDump | undefined): Promise<boolean> {
  const has = (entries: readonly Entry[]): boolean =>
    entries.some((entry) => givesLink(entry) && entry.description !== "");
  if (!open) return has(dump.sample);
  for await (const batch of (await open(new Notes())).batches) if (has(batch)) return true;
  return false;
}
