import type { Opening } from "../dump";
import type { Dialect } from "../entries";
import type { TextBuffer } from "./buffer";
import { Scan } from "./scan";
import type { Section } from "./section";
import { xmlSections } from "./xml-sections";

/** What is known of an open text: at once its head and sample, and on demand the sections of XML. */
export class Reading {
  readonly opening: Opening;
  readonly isXml: boolean;
  private readonly lastLine: number;
  private sections: Section[] = [];
  private rest: Iterator<Section, void> | undefined;

  constructor(
    private readonly text: TextBuffer,
    private readonly dialect: Dialect,
  ) {
    const scan = new Scan(text.chunks, dialect);
    this.opening = scan.opening;
    this.isXml = scan.isXml;
    this.lastLine = scan.isDone ? Infinity : scan.parser.line;
  }

  /** Tells whether the head and the sample outlive an edit that begins in this line. */
  survivesEdit(line: number): boolean {
    this.rest = undefined;
    this.sections = [];
    return line > this.lastLine;
  }

  *parsedSections(): Generator<Section, void> {
    const { sections } = this;
    const rest = (this.rest ??= xmlSections(this.text.snapshot(), this.dialect));
    for (let number = 0; ; number++) {
      const section = sections[number] ?? rest.next().value;
      if (!section) return;
      yield (sections[number] = section);
    }
  }
}
