import { aside, type Aside, type FieldEntry, type ParseOptions } from "../entries";
import { Head } from "../head";
import { t } from "../../basics/language";
import { EXCESS, MAX_HEADER_LINES } from "../../basics/limits";
import { kindOfLine, markLength, readOtherLine } from "./lines";
import { MetaLine } from "./meta-line";

interface Line {
  text: string;
  line: number;
  column: number;
}

/** How many non-empty lines are searched for a header below stray text. */
export const STRAY_LINES = 10;

/** Whether this is one of the meta lines that only a header can begin with. */
export function provesHeader(text: string): boolean {
  if (kindOfLine(text, false) !== "field") return false;
  return ["FORMAT", "PREFIX", "TARGET"].includes(new MetaLine(text, 0, 0).name);
}

/** Takes the first lines of a dump until it knows where the header ends. */
export class HeadReader {
  head: Head | undefined;
  /** The lines that were taken but belong to the body. */
  readonly surplus: Line[] = [];
  private readonly entries: (FieldEntry | Aside)[] = [];
  /** Lines that are stray text if a header follows them, and links if none does. */
  private undecided: Line[] | undefined = [];
  private searched = 0;
  private last: Line = { text: "", line: 0, column: 0 };
  private previousLine = -1;
  private hasFields = false;
  private amongFields = true;

  constructor(private readonly options: ParseOptions) {}

  push(whole: string, line: number): void {
    const column = markLength(whole, line);
    const next = (this.last = { text: whole.slice(column), line, column });
    const kind = kindOfLine(next.text, true);
    if (kind === "empty") return;
    if (!this.undecided || (this.undecided.length === 0 && kind !== "link")) {
      if (kind === "field" || kind === "comment") this.undecided = undefined;
      return this.take(next);
    }
    this.undecided.push(next);
    if (provesHeader(next.text)) this.decide(true);
    else if (kind === "too-long" || this.undecided.length >= MAX_HEADER_LINES) this.decide(false);
    else if (kind !== "blank" && ++this.searched >= STRAY_LINES) this.decide(false);
  }

  end(): Head {
    this.decide(false);
    const { text, line, column } = this.last;
    return (this.head ??= new Head(
      this.entries,
      { line, character: column + text.length },
      this.options,
    ));
  }

  private decide(isStray: boolean): void {
    const lines = this.undecided ?? [];
    this.undecided = undefined;
    for (const line of lines) this.take(line, isStray);
  }

  private take(next: Line, mayBeStray = false): void {
    if (this.head) return void this.surplus.push(next);
    const { text, line, column } = next;
    if (this.hasFields && line > this.previousLine + 1) this.amongFields = false;
    this.previousLine = line;
    const kind = kindOfLine(text, this.amongFields);
    const isStray = mayBeStray && !this.hasFields && (kind === "link" || kind === "comment");
    const readAs = isStray ? "stray" : kind;
    if (readAs === "link" || readAs === "empty") return this.close(next);
    this.entries.push(readOtherLine(readAs, text, line, column));

    if (kind === "field") this.hasFields = this.amongFields = true;
    else if (kind === "blank" && this.hasFields) this.amongFields = false;
    if (this.entries.length >= MAX_HEADER_LINES) {
      this.entries.push(aside("limit-exceeded", { syntax: "text", ...next }, t(EXCESS.header)));
      this.head = new Head(this.entries, { line: line + 1, character: 0 }, this.options);
    }
  }

  private close(firstLink: Line): void {
    this.head = new Head(
      this.entries,
      { line: firstLink.line, character: firstLink.column },
      this.options,
    );
    this.surplus.push(firstLink);
  }
}
