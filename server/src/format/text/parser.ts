import type { Origin } from "../../bytes/decoders";
import type { Entry, ParseOptions } from "../entries";
import type { Head } from "../head";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import { sizeOf } from "../link-run";
import type { Parser } from "../parser";
import { HeadReader } from "./head-reader";
import { JointFinder } from "./joint";
import { readBodyLine } from "./lines";
import { LinkLine } from "./link-line";
import { RunFinder } from "./runs";
import { Scanner } from "./scanner";
import { LineSplitter } from "./splitter";

export class TextParser implements Parser {
  head: Head | undefined;
  line = 0;
  hasFailed = false;
  successor: TextParser | undefined;
  private readonly headReader: HeadReader;
  private readonly scanner = new Scanner();
  private runs: RunFinder | undefined;
  private finder: JointFinder | undefined;
  /** What the parser of the dump above has left: the entries that it had read, and then lines. */
  private inherited: { entries: Entry[]; lines: string } | undefined;

  constructor(
    private readonly options: ParseOptions,
    private readonly splitter = new LineSplitter(),
  ) {
    this.headReader = new HeadReader(options);
  }

  push(chunk: string, origin?: Origin): Entry[] {
    return this.successor ? [] : this.read(this.splitter.push(chunk), false, origin);
  }

  end(): Entry[] {
    return this.successor ? [] : this.read(this.splitter.end(), true);
  }

  allowRuns(): void {
    this.runs = this.head && RunFinder.under(this.head.header, this.scanner);
  }

  private read(lines: string, isLast: boolean, origin?: Origin): Entry[] {
    const entries: Entry[] = [];
    const { inherited } = this;
    this.inherited = undefined;
    for (const { text, line } of inherited?.entries ?? [])
      this.take(Scanner.ofLine(text), line, entries);
    const { scanner, runs } = this;
    scanner.load((inherited?.lines ?? "") + lines, origin);
    runs?.reset();
    while (!this.finder?.joint && scanner.advance()) {
      const run = this.finder?.run.length === 0 ? runs?.take(this.line) : undefined;
      if (run) this.line += sizeOf(run);
      this.take(scanner, this.line++, entries);
      const last = run && entries.at(-1);
      if (last instanceof LinkLine) last.runAbove = run;
    }
    if (isLast) {
      if (!this.head) this.beginBody(this.headReader.end(), entries);
      this.finder?.end(entries);
    }
    if (this.finder?.joint) {
      this.successor = new TextParser(this.options, this.splitter);
      this.successor.line = this.line;
      this.successor.inherited = { entries: this.finder.run, lines: scanner.rest };
    }
    return entries;
  }

  private take(scanned: Scanner, line: number, entries: Entry[]): void {
    if (this.head) {
      const entry = readBodyLine(scanned, line, this.head.header, this.options.dialect ?? "auto");
      if (entry) this.finder!.take(entry, entries);
    } else {
      this.hasFailed ||= scanned.length >= MAX_LINE_LENGTH;
      this.headReader.push(scanned.text, line);
      if (this.headReader.head) this.beginBody(this.headReader.head, entries);
    }
  }

  private beginBody(head: Head, entries: Entry[]): void {
    this.head = head;
    this.finder = new JointFinder(head);
    for (const { text, line, column } of this.headReader.surplus)
      this.take(Scanner.ofLine("\uFEFF".repeat(column) + text), line, entries);
  }
}
