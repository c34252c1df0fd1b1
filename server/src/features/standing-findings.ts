/** Findings that no reading of the text can make again. Each stands until its line changes. */
import type { Document } from "../format/editing/document";
import { Piece } from "../format/piece";
import { LINE_END, type Edit, type Position, type Range } from "../format/position";
import type { Finding } from "../rules/rule";

interface Standing {
  finding: Finding;
  /** Where its line is now, and what it read when the finding was made. */
  line: number;
  text: string;
}

export class StandingFindings {
  private standing: Standing[] = [];
  /** The TARGET under which they were made. Under another one, the links lead elsewhere. */
  private target = "";
  /** For each work in progress, the edits since it read the text. */
  private readonly logs = new Set<Edit[]>();

  constructor(private readonly document: Document) {}

  get current(): Finding[] {
    const { text, header } = this.document;
    if (this.standing.length > 0 && header.target.text !== this.target) this.standing = [];
    this.standing = this.standing.filter((each) => text.line(each.line) === each.text);
    return this.standing.map(({ finding, line }) =>
      shifted(finding, line - finding.at.range.start.line),
    );
  }

  /** To be called when work reads the text. Gives the way to hand in its findings, or to give up. */
  expect(): (findings: Finding[] | undefined) => void {
    const log: Edit[] = [];
    const text = this.document.text.snapshot();
    const target = this.document.header.target.text;
    this.logs.add(log);
    return (findings) => {
      if (!this.logs.delete(log) || !findings) return;
      this.target = target;
      this.standing = findings.map((finding) => {
        const { line } = finding.at.range.start;
        return { finding, line: log.reduce(lineAfter, line), text: text.line(line) };
      });
    };
  }

  follow(range: Range, newText: string): void {
    for (const log of this.logs) log.push({ range, newText });
    for (const each of this.standing) each.line = lineAfter(each.line, { range, newText });
  }
}

/** A line that an edit reaches into keeps its number. Whether it is still the same shows by its text. */
function lineAfter(line: number, { range: { start, end }, newText }: Edit): number {
  const isBelow = line > end.line || (line === end.line && end.character === 0);
  return isBelow ? line + newText.split(LINE_END).length - 1 - (end.line - start.line) : line;
}

function shifted(finding: Finding, lines: number): Finding {
  const { written, from, to, text } = finding.at;
  const { syntax, line, column } = written;
  const down = (position: Position): Position => ({ ...position, line: position.line + lines });
  return {
    ...finding,
    at: new Piece({ syntax, text: written.text, line: line + lines, column }, from, to, text),
    fixes: () =>
      (finding.fixes?.() ?? []).map((fix) => ({
        ...fix,
        edits: fix.edits.map(({ range, newText }) => ({
          range: { start: down(range.start), end: down(range.end) },
          newText,
        })),
      })),
  };
}
