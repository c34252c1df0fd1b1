/** Opens a dump in text or XML as a stream of entries. */
import { decode, type TextChunk } from "../bytes/decode";
import { parserFor } from "./choose-parser";
import { decodingWatcher } from "./decoding";
import { OPENING_LENGTH } from "./detect";
import { givesLink, isFatal, type Entry, type LinkEntry, type ParseOptions } from "./entries";
import type { Head } from "./head";
import { peek, totalOf, type Chunks } from "../bytes/input";
import type { Parser } from "./parser";
import type { Syntax } from "./piece";
import { Refusal } from "../basics/refusal";

export interface ReadOptions extends ParseOptions {
  /** In place of the encoding that the bytes suggest. */
  encoding?: string;
}

/** The head, and the first links: they show what is wrong with a dump as a whole. */
export interface Opening {
  readonly head: Head;
  readonly sample: readonly LinkEntry[];
}

export interface Dump extends Opening {
  /** All entries after the head, the sample too, up to the first fatal one. To be read once. */
  readonly batches: AsyncIterable<Entry[]>;
  /** Lets plain links come as the `runAbove` of an entry, for a reader that looks at that. */
  readonly allowRuns?: () => void;
}

/** The sample comes from the first 1,000 entries, or fewer if these are huge. */
export class Sampler {
  readonly sample: LinkEntry[] = [];
  /** The last line that has a say in the sample, once it is full. */
  lastLine = Infinity;
  private entries = 0;
  private length = 0;

  /** Tells whether the sample is full. */
  add(entries: readonly Entry[]): boolean {
    for (const entry of entries) {
      if (this.lastLine !== Infinity) break;
      if (givesLink(entry)) this.sample.push(entry);
      this.length += entry.text.length;
      if (++this.entries >= 1000 || this.length >= 1_000_000) this.lastLine = entry.line;
    }
    return this.lastLine !== Infinity;
  }
}

/** Decodes the input, and looks at its first characters without using them up. */
export async function openText(
  chunks: Chunks,
  encoding?: string,
): Promise<{ opening: string; text: AsyncIterable<TextChunk>; close: () => Promise<void> }> {
  const isEnough = totalOf<TextChunk>(OPENING_LENGTH, ({ text }) => text.length);
  const { first, all, close } = await peek(decode(chunks, encoding), isEnough);
  return { opening: first.map(({ text }) => text).join(""), text: all, close };
}

/** The content tells text from XML, unless `syntax` does. */
export async function readDump(
  chunks: Chunks,
  options: ReadOptions = {},
  syntax?: Syntax,
): Promise<Dump> {
  const { opening, text } = await openText(chunks, options.encoding);
  const parser = parserFor(opening, options, syntax);
  return dumpOf(parser, parse(parser, text));
}

/**
 * Each of the dumps that were joined in one file, with its own head. Lines count in the whole file.
 * It is one pass: what is left unread of a part is skipped when the next is asked for.
 */
export async function* readParts(chunks: Chunks, options: ReadOptions = {}): AsyncGenerator<Dump> {
  const { opening, text, close } = await openText(chunks, options.encoding);
  const rest = unclosable(text[Symbol.asyncIterator]());
  try {
    let parser: Parser | undefined = parserFor(opening, options);
    for (; parser; parser = parser.successor) {
      const batches = unclosable(withoutJoint(parse(parser, resumed(rest))));
      yield await dumpOf(parser, batches);
      for await (const skipped of batches) void skipped;
    }
  } finally {
    await close();
  }
}

/** A loop that is left early does not end these. */
function unclosable<T>(items: AsyncIterator<T>): AsyncIterable<T> {
  return { [Symbol.asyncIterator]: () => ({ next: () => items.next() }) };
}

/** The empty chunk has a parser read the lines that it inherited, before it takes more. */
async function* resumed(text: AsyncIterable<TextChunk>): AsyncGenerator<TextChunk> {
  yield { text: "" };
  yield* text;
}

async function* withoutJoint(batches: AsyncIterable<Entry[]>): AsyncGenerator<Entry[]> {
  for await (const batch of batches) {
    const last = batch.at(-1);
    yield last?.kind === "aside" && last.reason === "dump-joined" ? batch.slice(0, -1) : batch;
  }
}

async function dumpOf(parser: Parser, parsed: AsyncIterable<Entry[]>): Promise<Dump> {
  const { sample, batches } = await sampled(parsed);
  if (!parser.head) parser.end();
  return { head: parser.head!, sample, batches, allowRuns: () => parser.allowRuns?.() };
}

/** Reads ahead for the sample. */
export async function sampled(batches: AsyncIterable<Entry[]>): Promise<Omit<Dump, "head">> {
  const sampler = new Sampler();
  const { all } = await peek(batches, (batch) => sampler.add(batch));
  return { sample: sampler.sample, batches: all };
}

async function* parse(parser: Parser, text: AsyncIterable<TextChunk>): AsyncGenerator<Entry[]> {
  const watch = decodingWatcher();
  let isHeadChecked = false;
  for await (const chunk of text) {
    const { line } = parser;
    const entries = parser.push(chunk.text, chunk.origin);
    if (parser.head && !isHeadChecked) {
      if (parser.head.entries.some(isFatal)) return;
      isHeadChecked = true;
    }
    const decoding = watch(chunk, line);
    if (decoding) entries.unshift(decoding);
    const fatal = entries.findIndex(isFatal);
    if (entries.length > 0) yield fatal < 0 ? entries : entries.slice(0, fatal + 1);
    if (fatal >= 0) return;
    if (parser.hasFailed) break;
  }
  const last = parser.end();
  yield last.slice(0, last.findIndex(isFatal) + 1 || undefined);
}

/** For work that cannot go on past a fatal entry. */
export function refuseFatal(entries: readonly Entry[]): void {
  const fatal = entries.find(isFatal);
  if (fatal) throw new Refusal(`${fatal.detail}.`, fatal.line, fatal.reason);
}

/** How many links a file of this size has, going by its sample. An import has no head, and its size tells nothing. */
export function expectedLinks({ head, sample }: Opening, size = 0): number {
  if (head.entries.length === 0) return 0;
  const length = sample.reduce((sum, { text }) => sum + text.length + 1, 0);
  return length > 0 ? (size * sample.length) / length : 0;
}
