/** Takes a dump's batches to a writer: it notes what is left out, and lets each link through once. */
import { translatable } from "../basics/language";
import type { Chunk } from "../bytes/input";
import { linksIn, type Entry, type LinkEntry } from "../format/entries";
import type { Header } from "../format/header";
import type { Link } from "../format/link";
import { ANNOTATION_SPAN, sizeOf, SPANS, type LinkRun } from "../format/link-run";
import type { LinkSet } from "../format/link-set";
import type { Writer } from "./job";
import type { Notes } from "./notes";
import { Output } from "./output";
import type { Repatterning } from "./repattern";

interface Passing {
  header: Header;
  notes: Notes;
  /** None if duplicates are kept. */
  distinct?: LinkSet;
  /** Whether duplicates go without a note, as they have been counted. */
  isCounted?: boolean;
  repatterning?: Repatterning;
}

export class LinkWriter {
  private readonly output = new Output();

  constructor(
    private readonly writer: Writer,
    private readonly passing: Passing,
  ) {
    this.output.add(writer.start);
  }

  /** Gives the chunks that this batch fills. */
  *write(batch: readonly Entry[]): Generator<Chunk> {
    const links = linksIn(batch, this.passing.header);
    let from = 0;
    for (let index = 0; index < links.length; index++) {
      const { runAbove } = links[index]!.tokens;
      if (!runAbove) continue;
      yield* this.writeLinks(links.slice(from, (from = index)));
      yield* this.writeRun(runAbove);
    }
    yield* this.writeLinks(links.slice(from));
  }

  /** The last chunk. */
  end(): Chunk {
    this.output.add(this.writer.end());
    return this.output.take();
  }

  private *writeLinks(links: Link<LinkEntry>[]): Generator<Chunk> {
    const { writer, output } = this;
    const { notes, distinct, repatterning } = this.passing;
    const areNew = distinct?.addAll(links);
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!;
      const { line } = link.tokens;
      if (areNew?.[index] === false) {
        this.noteDuplicate(line);
        continue;
      }
      const text = writer.link(repatterning?.apply(link) ?? link, line);
      if (text !== "") notes.links++;
      output.add(text);
      if (output.isFull) yield output.take();
    }
  }

  private *writeRun(run: LinkRun): Generator<Chunk> {
    const { output } = this;
    const runs = this.writer.runs!;
    const areNew = this.admit(run);
    for (let index = 0; index < areNew.length;) {
      index = output.addRun(run, index, areNew, runs);
      if (output.isFull) yield output.take();
    }
  }

  private admit(run: LinkRun): boolean[] {
    const { notes, distinct } = this.passing;
    const { spans } = run;
    const areNew = distinct?.addRun(run) ?? new Array<boolean>(sizeOf(run)).fill(true);
    let links = 0;
    let annotated = 0;
    for (let index = 0; index < areNew.length; index++) {
      if (areNew[index] === false) {
        this.noteDuplicate(run.firstLine + index);
        continue;
      }
      links++;
      const span = SPANS * index + ANNOTATION_SPAN;
      if (spans[span] !== spans[span + 1]) annotated++;
    }
    notes.links += links;
    this.writer.runs!.count?.(links, annotated);
    return areNew;
  }

  private noteDuplicate(line: number): void {
    const { notes, isCounted } = this.passing;
    if (!isCounted) notes.skip("link", translatable("duplicates count only once"), line);
  }
}
