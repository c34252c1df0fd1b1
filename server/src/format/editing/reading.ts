import { OPENING_LENGTH } from "../detect";
import { parserFor } from "../choose-parser";
import { Sampler, type Opening } from "../dump";
import type { Dialect, Entry } from "../entries";
import type { Parser } from "../parser";
import { Piece } from "../piece";
import { XmlParser } from "../xml/parser";
import { TextBuffer } from "./buffer";

/** A run of entries after the head. */
export interface Section {
  /** The same object for as long as the section's text stays the same. */
  readonly key: object;
  readonly firstLine: number;
  readonly lastLine: number;
  readonly size: number;
  entryAt(index: number): Entry | undefined;
}

/** A parser's way through the text: at once to the end of the sample, and further on demand. */
export class Reading {
  readonly opening: Opening;
  readonly isXml: boolean;
  private readonly parser: Parser;
  private readonly chunks: Iterator<string>;
  private readonly batches: Entry[][] = [];
  private length = 0;
  private isDone = false;

  constructor(text: TextBuffer, dialect: Dialect) {
    this.parser = parserFor(text.opening(OPENING_LENGTH + 1), { dialect });
    this.isXml = this.parser instanceof XmlParser;
    this.chunks = slices(text.chunks);
    const sampler = new Sampler();
    while (!this.isDone) {
      if (sampler.add(this.advance()) && this.parser.head && this.length > OPENING_LENGTH) break;
    }
    this.opening = { head: this.parser.head!, sample: sampler.sample };
  }

  dependsOn(line: number): boolean {
    return this.isXml || this.isDone || line <= this.parser.line;
  }

  *parsedSections(): Generator<Section, void> {
    for (let number = 0; number < this.batches.length || !this.isDone; number++) {
      const batch = this.batches[number] ?? this.advance();
      const [first, last] = [batch[0], batch.at(-1)];
      if (!first || !last) continue;
      const lastLine = new Piece(last).range.end.line;
      yield {
        key: batch,
        firstLine: first.line,
        lastLine,
        size: batch.length,
        entryAt: (index) => batch[index],
      };
    }
  }

  private advance(): Entry[] {
    const next = this.chunks.next();
    this.isDone = next.done === true;
    const batch = next.done ? this.parser.end() : this.parser.push(next.value);
    if (!next.done) this.length += next.value.length;
    this.isDone ||= this.parser.successor !== undefined;
    this.batches.push(batch);
    return batch;
  }
}

/** XML may be all one line, and so all one block. */
function* slices(chunks: readonly string[]): Generator<string> {
  for (const chunk of chunks) {
    for (let from = 0; from < chunk.length; from += OPENING_LENGTH)
      yield chunk.slice(from, from + OPENING_LENGTH);
  }
}
