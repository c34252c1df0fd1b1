/** The distinct links of many dumps as one text. The command line, the server and the library share it. */
import { t, translatable } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import type { WriteOptions } from "../../convert/convert";
import { formatNamed } from "../../convert/formats";
import type { Note, Notes } from "../../convert/notes";
import { linksOf } from "../../format/comparison";
import type { ReadOptions } from "../../format/dump";
import { partsOf, type AcrossOptions } from "../parts";
import { Distinct } from "./distinct";
import { inFile, NotesByFile } from "./notes";
import { MERGE_CREATOR, Rehousing, type MergedLink } from "./rehousing";
import { survey, type Surveyed } from "./survey";
import { writeMerged } from "./write";

export interface MergeOptions extends AcrossOptions, WriteOptions {
  /** Refuse if a file cannot be read or has errors, or something is left out. */
  strict?: boolean;
}

/** These are set in each dump, as a conversion does. Any other field that is set describes the result. */
const LINK_FIELDS = ["PREFIX", "TARGET", "RELATION", "MESSAGE"];

/** It reads each file twice, and holds only fingerprints. */
export class Merger {
  private readonly files: Surveyed[] = [];
  private readonly written = new NotesByFile();
  private readonly reading: ReadOptions;
  private hasFailures = false;

  constructor(
    private readonly inputs: readonly Input[],
    private readonly options: MergeOptions,
  ) {
    const set = options.set?.filter(({ name }) => LINK_FIELDS.includes(name));
    this.reading = { ...options, set };
  }

  /** Complete once the output is. */
  get notes(): Note[] {
    const read = this.files.flatMap(({ input, notes }) => inFile(input.name, notes));
    return [...read, ...this.written.all];
  }

  async *output(): AsyncGenerator<string> {
    const { files, options } = this;
    const { keepsTokens = false } = formatNamed(options.to);
    for (const input of this.inputs) {
      try {
        files.push(await survey(input, this.reading));
      } catch (error) {
        this.fail(input, error);
      }
    }
    if (files.length === 0) throw new Refusal(t("No dump could be read, so nothing is written."));
    this.refuseLoss();
    const rehousing = new Rehousing(
      files.flatMap(({ headers }) => headers),
      {
        keepsTokens,
        expands: options.identifiers === "expand",
        set: options.set?.filter(({ name }) => !LINK_FIELDS.includes(name)) ?? [],
      },
    );
    const job = {
      header: rehousing.header,
      notes: this.written,
      annotationSubject: options.annotationSubject,
      hasDescriptions: files.some((file) => file.hasDescriptions),
    };
    yield* writeMerged((notes) => this.links(rehousing, notes), job, options);
    this.refuseLoss();
  }

  private async *links(rehousing: Rehousing, given: Notes): AsyncGenerator<MergedLink[]> {
    // Only the pass that is written is noted.
    const notes = given === this.written ? this.written : new NotesByFile();
    const total = this.files.reduce((sum, { links }) => sum + links, 0);
    const distinct = this.options.keepDuplicates ? undefined : new Distinct(total);
    for (const { input } of this.files) {
      notes.turnTo(input.name);
      try {
        for await (const part of partsOf(input, this.reading)) {
          for await (const batch of linksOf(part)) {
            for (const link of batch) rehousing.relate(link, notes);
            let links = distinct?.beforeLabels(batch) ?? batch;
            for (const link of links) rehousing.label(link, input.name);
            links = distinct?.afterLabels(links) ?? links;
            for (let count = links.length; count < batch.length; count++)
              notes.general.skip("link", translatable("duplicates count only once"));
            yield links.map((link) => rehousing.apply(link));
          }
        }
      } catch (error) {
        this.fail(input, error);
      }
    }
  }

  private fail(input: Input, error: unknown): void {
    this.hasFailures = true;
    this.options.onFailure(input, error);
  }

  private refuseLoss(): void {
    if (this.options.strict && (this.hasFailures || this.notes.some((note) => note.isLoss))) {
      throw new Refusal(
        t("A strict merge fails if a dump cannot be read or has errors, or something is left out."),
      );
    }
  }
}

export async function isMergeResult(input: Input): Promise<boolean> {
  for await (const { head } of partsOf(input, {}))
    return head.header.value("CREATOR") === MERGE_CREATOR;
  return false;
}
