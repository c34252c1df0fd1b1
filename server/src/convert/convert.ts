/** A conversion from any format that is read to any that is written, as a stream. */
import { OPENING_LENGTH } from "../format/detect";
import { expectedLinks, openText, refuseFatal, type Dump } from "../format/dump";
import { givesLink, linksIn, type Entry } from "../format/entries";
import type { Header, Side } from "../format/header";
import { peek, repeatable, totalOf, type Chunk, type Input } from "../format/input";
import { LinkSet } from "../format/link-set";
import { Refusal } from "../format/refusal";
import { chooseShortPatterns } from "./abbreviate";
import { detectFormat } from "./detect-format";
import { formatNamed, type Format } from "./formats";
import type { ImportOptions, OpenDump } from "./job";
import { Notes } from "./notes";
import { fullPatterns, Repatterning } from "./repattern";
import { noteUnread } from "./unread";

export interface SourceOptions extends ImportOptions {
  from?: string;
}

export interface ConvertOptions extends SourceOptions {
  to: string;
  keepDuplicates?: boolean;
  /** Whether to write full identifiers, or the shortest tokens, in place of the input's own tokens. */
  identifiers?: "expand" | "abbreviate";
  annotationSubject?: Side;
}

/** Sees the dump as it is converted, and then each batch of its entries. */
export type Onlooker = (dump: Dump) => (batch: Entry[]) => void;

const OUTPUT_CHUNK_LENGTH = 64 * 1024;

export async function* convert(
  input: Input,
  options: ConvertOptions,
  notes: Notes,
  onlooker?: Onlooker,
): AsyncGenerator<string> {
  const format = formatNamed(options.to);
  if (options.identifiers === "abbreviate") input = await repeatable(input);
  const open = await prepare(input, options, notes);
  const dump = await open(notes);
  refuseFatal(dump.head.entries);
  const look = onlooker?.(dump);
  const { header } = dump.head;
  const repatterning = await planPatterns(open, header, options, notes);
  const hasDescriptions =
    format.hasColumns && (await findDescriptions(dump, input.isRepeatable ? open : undefined));
  const writer = format.write({
    header: repatterning?.header ?? header,
    notes,
    annotationSubject: options.annotationSubject,
    hasDescriptions,
  });
  const distinct = options.keepDuplicates
    ? undefined
    : new LinkSet(expectedLinks(dump, input.size));

  for (const entry of dump.head.entries)
    if (entry.kind === "aside") noteUnread(entry, format, notes);
  let output = writer.start;
  for await (const batch of dump.batches) {
    refuseFatal(batch.slice(-1));
    look?.(batch);
    for (const entry of batch) noteUnread(entry, format, notes);
    const links = linksIn(batch, header);
    const areNew = distinct?.addAll(links);
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!;
      const { line } = link.tokens;
      if (areNew?.[index] === false) notes.skip("link", "duplicates count only once", line);
      else output += writer.link(repatterning?.apply(link) ?? link, line);
      if (output.length < OUTPUT_CHUNK_LENGTH) continue;
      yield output;
      output = "";
    }
  }
  yield output + writer.end();
}

/** Finds the input's format, and makes its reader ready. */
async function prepare(input: Input, options: SourceOptions, notes: Notes): Promise<OpenDump> {
  let format: Format;
  if (options.from === undefined) {
    const { first, all, close } = await peek(
      input.open(),
      totalOf<Chunk>(2 * OPENING_LENGTH, (chunk) => chunk.length),
    );
    format = detectFormat((await openText(first, options.encoding)).opening, input.name);
    if (input.isRepeatable) await close();
    else input = { ...input, open: () => all };
  } else {
    format = formatNamed(options.from);
  }
  if (!format.read)
    throw new Refusal(
      `This seems to be ${format.title}, which can be written but not read.`,
      undefined,
      "not-beacon",
    );
  return format.read(input, options, notes);
}

async function planPatterns(
  open: OpenDump,
  header: Header,
  { identifiers }: ConvertOptions,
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
