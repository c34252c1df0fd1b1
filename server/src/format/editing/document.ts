import type { Opening } from "../dump";
import { aside, givesLink, type Aside, type Dialect, type Entry, type LinkEntry } from "../entries";
import type { Head } from "../head";
import type { Header } from "../header";
import { Piece } from "../piece";
import { contains, type Position, type Range } from "../position";
import { kindOfLine, readBodyLine } from "../text/lines";
import { Scanner } from "../text/scanner";
import type { Work } from "../../basics/work";
import { TextBuffer } from "./buffer";
import { findJoint } from "./find-joint";
import { Reading } from "./reading";
import type { Section } from "./section";

/**
 * A dump that is open in an editor. In text it holds no entries: a line is read when it is asked
 * for. XML is parsed as far as it is asked for, and after an edit only in the blocks that it affects.
 */
export class Document {
  text: TextBuffer;
  /** Set while the editor has lost characters in decoding the file: why, and what to do. The gate then lets no rewrite pass. */
  misreading: string | undefined;
  private reading: Reading | undefined;
  private found: { joint: Aside | undefined } | undefined;

  constructor(
    text: string,
    private chosenDialect: Dialect = "auto",
  ) {
    this.text = new TextBuffer(text);
  }

  get dialect(): Dialect {
    return this.chosenDialect;
  }

  set dialect(dialect: Dialect) {
    this.chosenDialect = dialect;
    this.reading = this.found = undefined;
  }

  get opening(): Opening {
    return this.read().opening;
  }

  get head(): Head {
    return this.opening.head;
  }

  /** Also if the XML is too broken to give a head. */
  get isXml(): boolean {
    return this.read().isXml;
  }

  get header(): Header {
    return this.head.header;
  }

  /** Where a second dump begins, if one does. The sections end with it. */
  get joint(): Aside | undefined {
    this.found ??= {
      joint: this.isXml ? undefined : findJoint(this.text, this.head, this.dialect),
    };
    return this.found.joint;
  }

  /** Without a range, all the text is replaced. */
  edit(range: Range | undefined, text: string): void {
    if (range) this.text.edit(range, text);
    else this.text = new TextBuffer(text);
    this.found = undefined;
    const line = range ? Math.min(range.start.line, range.end.line) : 0;
    if (!this.reading?.survivesEdit(line)) this.reading = undefined;
  }

  *sections(): Generator<Section, void> {
    const reading = this.read();
    if (reading.isXml) return yield* reading.parsedSections();
    const { dialect, joint } = this;
    const { header, bodyLine } = this.head;
    let nextLine = 0;
    for (const block of this.text.blocks) {
      const blockLine = nextLine;
      nextLine += block.lineCount;
      if (nextLine <= bodyLine) continue;
      const firstLine = Math.max(blockLine, bodyLine);
      const isCut = joint !== undefined && joint.line < nextLine;
      const lastLine = isCut ? joint.line : nextLine - 1;
      yield {
        // How a block begins is all that its place can change: the head may end in it, or a mark precede it.
        key: blockLine > bodyLine && !isCut ? block : {},
        firstLine,
        lastLine,
        size: lastLine + 1 - firstLine,
        entryAt: (index) =>
          firstLine + index === joint?.line
            ? joint
            : readBodyLine(
                Scanner.ofLine(block.line(firstLine - blockLine + index)),
                firstLine + index,
                header,
                dialect,
              ),
      };
      if (isCut) return;
    }
  }

  /** The entries after the head, section by section. */
  *batches(): Generator<Entry[]> {
    for (const section of this.sections()) yield entriesOf(section);
  }

  /** Shows each entry that gives a link to `visit`. */
  *visitLinks(visit: (link: LinkEntry) => void): Work<void> {
    const { lineCount } = this.text;
    for (const section of this.sections()) {
      for (const entry of entriesOf(section)) if (givesLink(entry)) visit(entry);
      yield section.lastLine / lineCount;
    }
  }

  /** The entries that touch these lines, in head and body. The lines of a second dump are asides. */
  *entries(fromLine = 0, toLine = Infinity): Generator<Entry> {
    const isWanted = (entry: Entry): boolean =>
      entry.line <= toLine &&
      (entry.line >= fromLine || new Piece(entry).range.end.line >= fromLine);
    yield* this.head.entries.filter(isWanted);
    for (const section of this.sections()) {
      if (section.firstLine > toLine) return;
      if (section.lastLine >= fromLine) yield* entriesOf(section).filter(isWanted);
    }
    if (!this.joint) return;
    for (const { text, line } of this.text.lines(Math.max(fromLine, this.joint.line + 1), toLine))
      if (kindOfLine(text, false) !== "empty")
        yield aside("unread", { syntax: "text", text, line, column: 0 });
  }

  entryAt(position: Position): Entry | undefined {
    const entries = [...this.entries(position.line, position.line)];
    return entries.find(
      (entry) => entry.syntax === "text" || contains(new Piece(entry).range, position),
    );
  }

  private read(): Reading {
    return (this.reading ??= new Reading(this.text, this.dialect));
  }
}

function entriesOf(section: Section): Entry[] {
  const entries: Entry[] = [];
  for (let index = 0; index < section.size; index++) {
    const entry = section.entryAt(index);
    if (entry) entries.push(entry);
  }
  return entries;
}
