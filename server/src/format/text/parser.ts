import type { Entry, ParseOptions } from "../entries";
import type { Head } from "../head";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import type { Parser } from "../parser";
import { HeadReader } from "./head-reader";
import { JointFinder } from "./joint";
import { readBodyLine } from "./lines";
import { LineSplitter } from "./splitter";

export class TextParser implements Parser {
  head: Head | undefined;
  line = 0;
  hasFailed = false;
  successor: TextParser | undefined;
  private readonly headReader: HeadReader;
  private finder: JointFinder | undefined;
  /** What the parser of the dump above has left: the entries that it had read, and then lines. */
  private inherited: { entries: Entry[]; lines: string[] } | undefined;

  constructor(
    private readonly options: ParseOptions,
    private readonly splitter = new LineSplitter(),
  ) {
    this.headReader = new HeadReader(options);
  }

  push(chunk: string): Entry[] {
    return this.successor ? [] : this.read(this.splitter.push(chunk), false);
  }

  end(): Entry[] {
    return this.successor ? [] : this.read(this.splitter.end(), true);
  }

  private read(pushed: string[], isLast: boolean): Entry[] {
    const entries: Entry[] = [];
    const { inherited } = this;
    this.inherited = undefined;
    for (const { text, line } of inherited?.entries ?? []) this.take(text, line, entries);
    const lines = inherited ? inherited.lines.concat(pushed) : pushed;
    let index = 0;
    while (index < lines.length && !this.finder?.joint)
      this.take(lines[index++]!, this.line++, entries);
    if (isLast) {
      if (!this.head) this.beginBody(this.headReader.end(), entries);
      this.finder?.end(entries);
    }
    if (this.finder?.joint) {
      this.successor = new TextParser(this.options, this.splitter);
      this.successor.line = this.line;
      this.successor.inherited = { entries: this.finder.run, lines: lines.slice(index) };
    }
    return entries;
  }

  private take(text: string, line: number, entries: Entry[]): void {
    if (this.head) {
      const entry = readBodyLine(text, line, this.head.header, this.options.dialect ?? "auto");
      if (entry) this.finder!.take(entry, entries);
    } else {
      this.hasFailed ||= text.length >= MAX_LINE_LENGTH;
      this.headReader.push(text, line);
      if (this.headReader.head) this.beginBody(this.headReader.head, entries);
    }
  }

  private beginBody(head: Head, entries: Entry[]): void {
    this.head = head;
    this.finder = new JointFinder(head);
    for (const { text, line, column } of this.headReader.surplus)
      this.take("\uFEFF".repeat(column) + text, line, entries);
  }
}
