import { parserFor } from "../choose-parser";
import { OPENING_LENGTH } from "../detect";
import { Sampler, type Opening } from "../dump";
import type { Dialect, Entry } from "../entries";
import type { Parser } from "../parser";
import { XmlParser } from "../xml/parser";

/** One pass through a text: at once to the end of the sample, and on through `batches`. */
export class Scan {
  readonly opening: Opening;
  readonly parser: Parser;
  /** Whether the parser has reached the end of the text, or a second dump. */
  isDone = false;
  private readonly first: Entry[][] = [];
  private readonly slices: Iterator<string>;
  private length = 0;

  /** The chunks must be repeatable. */
  constructor(
    chunks: Iterable<string>,
    readonly dialect: Dialect = "auto",
  ) {
    this.parser = parserFor(openingOf(chunks), { dialect });
    this.slices = slices(chunks);
    const sampler = new Sampler();
    while (!this.isDone) {
      const batch = this.advance();
      this.first.push(batch);
      if (sampler.add(batch) && this.parser.head && this.length > OPENING_LENGTH) break;
    }
    this.opening = { head: this.parser.head!, sample: sampler.sample };
  }

  get isXml(): boolean {
    return this.parser instanceof XmlParser;
  }

  /** The entries after the head. To be read once. */
  *batches(): Generator<Entry[]> {
    yield* this.first.splice(0);
    while (!this.isDone) yield this.advance();
  }

  private advance(): Entry[] {
    const next = this.slices.next();
    const batch = next.done ? this.parser.end() : this.parser.push(next.value);
    if (!next.done) this.length += next.value.length;
    this.isDone = next.done === true || this.parser.successor !== undefined;
    return batch;
  }
}

/** Enough of the start to tell the syntax. */
export function openingOf(chunks: Iterable<string>): string {
  let opening = "";
  for (const chunk of chunks) if ((opening += chunk).length > OPENING_LENGTH) break;
  return opening;
}

/** XML may be all one line, and so all one chunk. */
export function* slices(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) {
    for (let from = 0; from < chunk.length; from += OPENING_LENGTH)
      yield chunk.slice(from, from + OPENING_LENGTH);
  }
}
