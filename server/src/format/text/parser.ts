import type { Entry, ParseOptions } from "../entries";
import type { Head } from "../head";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import type { Parser } from "../parser";
import { HeadReader } from "./head-reader";
import { readBodyLine } from "./lines";
import { LineSplitter } from "./splitter";

export class TextParser implements Parser {
  head: Head | undefined;
  line = 0;
  hasFailed = false;
  private readonly splitter = new LineSplitter();
  private readonly headReader: HeadReader;

  constructor(private readonly options: ParseOptions) {
    this.headReader = new HeadReader(options);
  }

  push(chunk: string): Entry[] {
    return this.read(this.splitter.push(chunk));
  }

  end(): Entry[] {
    const entries = this.read(this.splitter.end());
    return this.head ? entries : this.beginBody(this.headReader.end());
  }

  private read(lines: string[]): Entry[] {
    const { dialect = "auto" } = this.options;
    let entries: Entry[] = [];
    for (const text of lines) {
      if (this.head) {
        const entry = readBodyLine(text, this.line++, this.head.header, dialect);
        if (entry) entries.push(entry);
      } else {
        this.hasFailed ||= text.length >= MAX_LINE_LENGTH;
        this.headReader.push(text, this.line++);
        if (this.headReader.head) entries = this.beginBody(this.headReader.head);
      }
    }
    return entries;
  }

  private beginBody(head: Head): Entry[] {
    const { dialect = "auto" } = this.options;
    this.head = head;
    return this.headReader.surplus.flatMap(
      ({ text, line, column }) =>
        readBodyLine("\uFEFF".repeat(column) + text, line, head.header, dialect) ?? [],
    );
  }
}
