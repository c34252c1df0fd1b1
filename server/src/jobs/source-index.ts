/** Which dumps and lines have a source. It keeps 20 bytes a link, and of all text only the labels. */
import { tn } from "../basics/language";
import { Refusal } from "../basics/refusal";
import type { Input } from "../bytes/input";
import { AUTHORITIES, identify } from "../format/authorities";
import { linksOf } from "../format/comparison";
import type { ReadOptions } from "../format/dump";
import type { LinkEntry } from "../format/entries";
import { fingerprintOf, FullFingerprinter } from "../format/fingerprint";
import type { Link } from "../format/link";
import { Piece } from "../format/piece";
import type { Range } from "../format/position";
import { labelOf } from "./links";
import { partsOf } from "./parts";

/** They take 200 MB. */
const MAX_INDEXED_LINKS = 10_000_000;

/** Where a link's source token stands, counted from 0. */
export interface Place {
  /** The key under which the file was added. */
  file: string;
  label: string;
  line: number;
  column: number;
  length: number;
}

/**
 * A batch of links, column by column. Going through the first column is so fast that no table is
 * needed, and so nothing has to be sorted or rebuilt when a file comes or goes.
 */
interface Block {
  label: string;
  /** Two words of each source's fingerprint. */
  firstWords: Int32Array;
  secondWords: Int32Array;
  lines: Int32Array;
  columns: Int32Array;
  lengths: Int32Array;
}

export class SourceIndex {
  private readonly files = new Map<string, { blocks: Block[]; links: number }>();
  /** For each file that is being read, the reading that will count. */
  private readonly readings = new Map<string, object>();
  private links = 0;

  constructor(private readonly limit = MAX_INDEXED_LINKS) {}

  /** The number of links. */
  get size(): number {
    return this.links;
  }

  /**
   * Adds a file or replaces it. The work between two chunks of the input is short, so the input sets
   * the slices. Until it ends, the file's earlier links answer. A later `set` or `delete` of the
   * same file wins. If the file cannot be read, or passes the limit, it is left out and this throws.
   */
  async set(file: string, input: Input, options: ReadOptions = {}): Promise<void> {
    const read = { blocks: [] as Block[], links: 0 };
    const isCurrent = (): boolean => this.readings.get(file) === read;
    this.readings.set(file, read);
    try {
      for await (const block of blocksOf(input, options)) {
        if (!isCurrent()) return;
        read.blocks.push(block);
        read.links += block.lines.length;
        this.refuseExcess(file, read.links);
      }
      if (!isCurrent()) return;
      this.refuseExcess(file, read.links);
    } catch (error) {
      if (isCurrent()) this.delete(file);
      throw error;
    }
    this.delete(file);
    this.files.set(file, read);
    this.links += read.links;
  }

  delete(file: string): void {
    this.links -= this.files.get(file)?.links ?? 0;
    this.files.delete(file);
    this.readings.delete(file);
  }

  /** The places of a full source identifier, by file and then by line. */
  placesOf(source: string): Place[] {
    return spellingsOf(source)
      .flatMap((spelling) => [...this.find(fingerprintOf(spelling))])
      .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  }

  /** The distinct labels of the dumps that have this source, but for those in one file. */
  labelsOf(source: string, exceptFile?: string): string[] {
    const places = this.placesOf(source).filter(({ file }) => file !== exceptFile);
    return [...new Set(places.map(({ label }) => label))];
  }

  private *find([first, second]: Int32Array): Generator<Place> {
    for (const [file, { blocks }] of this.files) {
      for (const { label, firstWords, secondWords, lines, columns, lengths } of blocks) {
        for (let at = -1; (at = firstWords.indexOf(first!, at + 1)) >= 0;) {
          if (secondWords[at] === second)
            yield { file, label, line: lines[at]!, column: columns[at]!, length: lengths[at]! };
        }
      }
    }
  }

  private refuseExcess(file: string, links: number): void {
    if (this.links - (this.files.get(file)?.links ?? 0) + links <= this.limit) return;
    throw new Refusal(
      tn(
        this.limit,
        "The index reaches its limit of {0} link, so this dump is not searched.",
        "The index reaches its limit of {0} links, so this dump is not searched.",
      ),
      undefined,
      "limit-exceeded",
    );
  }
}

/** Many dumps lack their PREFIX. An identifier that gives its authority away is the same without one. */
function spellingsOf(source: string): string[] {
  const known = identify(source);
  if (known?.authority.isDistinctive && source.endsWith(`/${known.id}`))
    return known.authority.judge?.(known.id) === "valid" ? [source, known.id] : [source];
  const owners = AUTHORITIES.filter((one) => one.isDistinctive && one.judge?.(source) === "valid");
  return [source, ...owners.map(({ prefix }) => prefix + source)];
}

async function* blocksOf(input: Input, options: ReadOptions): AsyncGenerator<Block> {
  const fingerprinter = new FullFingerprinter();
  for await (const part of partsOf(input, options)) {
    let label: string | undefined;
    for await (const links of linksOf(part)) {
      if (!links[0]) continue;
      // A copy, as a slice would keep the whole chunk that it was cut from.
      label ??= structuredClone(labelOf(links[0], input.name));
      yield blockOf(links, fingerprinter.takeSources(links), label);
    }
  }
}

function blockOf(links: Link<LinkEntry>[], fingerprints: Int32Array, label: string): Block {
  const column = (valueAt: (index: number) => number): Int32Array =>
    new Int32Array(links.length).map((_, index) => valueAt(index));
  const ranges = links.map(({ tokens }) => sourceRangeOf(tokens));
  return {
    label,
    firstWords: column((index) => fingerprints[4 * index]!),
    secondWords: column((index) => fingerprints[4 * index + 1]!),
    lines: column((index) => ranges[index]!.start.line),
    columns: column((index) => ranges[index]!.start.character),
    lengths: column((index) =>
      Math.max(0, ranges[index]!.end.character - ranges[index]!.start.character),
    ),
  };
}

export function sourceRangeOf(link: LinkEntry): Range {
  return (link.piece("source") ?? new Piece(link)).range;
}
