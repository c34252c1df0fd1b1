import { comparePositions, lineStart, type Edit, type Position } from "../position";
import { lineEndOf, type TextBuffer } from "./buffer";

/** Whole lines of the original, and those that take their place. All keep their line ends. */
export interface Change {
  line: number;
  removed: string[];
  added: string[];
}

/** A text that takes rounds of edits, each in the order of the text. */
export interface Revisable {
  readonly chunks: Iterable<string>;
  apply(edits: Iterable<Edit>): void;
}

/** A text that takes round after round of edits, and remembers which lines are still the original's. */
export class Draft implements Revisable {
  readonly original: readonly string[];
  private readonly lineEnd: string;
  private lines: readonly string[];
  /** For each line its number in the original, or -1. */
  private origins: number[];

  /** No chunk but the last may end within a line. */
  constructor(chunks: readonly string[], lineEnd?: string) {
    this.lines = this.original = chunks.flatMap(linesOf);
    this.origins = this.lines.map((_, line) => line);
    this.lineEnd = lineEnd ?? lineEndOf(this.lines[0] ?? "");
  }

  get chunks(): string[] {
    const chunks = [];
    for (let line = 0; line < this.lines.length; line += 500)
      chunks.push(this.lines.slice(line, line + 500).join(""));
    return chunks;
  }

  /** The edits must not overlap. */
  apply(edits: Iterable<Edit>): this {
    const sorted = [...edits].sort(compareEdits);
    const lines: string[] = [];
    const origins: number[] = [];
    const add = (text: string, origin: number): void => {
      // An LF that comes to stand after a CR would merge two line ends into one.
      const merges = text === "\n" && lines.at(-1)?.endsWith("\r");
      lines.push(merges ? "\r\n" : text);
      origins.push(merges ? -1 : origin);
    };
    let next = 0;
    const keepUpTo = (line: number): void => {
      for (; next < Math.min(line, this.lines.length); next++)
        add(this.lines[next]!, this.origins[next]!);
    };
    for (let index = 0; index < sorted.length;) {
      let cursor = lineStart(sorted[index]!.range.start.line);
      keepUpTo(cursor.line);
      let text = "";
      while (sorted[index]?.range.start.line === cursor.line) {
        const edit = sorted[index++]!;
        text +=
          this.slice(cursor, edit.range.start.character) +
          edit.newText.replace(/(?<!\r)\n/g, this.lineEnd);
        cursor = edit.range.end;
      }
      const endsBetweenLines = cursor.character === 0 && /^$|[\r\n]/.test(text.slice(-1));
      if (!endsBetweenLines) text += this.slice(cursor);
      let from = next;
      next = endsBetweenLines ? cursor.line : cursor.line + 1;
      // A line that an edit gives back as it was is still the original's.
      for (const line of linesOf(text)) {
        const same = [from, next - 1].find(
          (old) => old >= from && old < next && this.lines[old] === line,
        );
        add(line, same === undefined ? -1 : this.origins[same]!);
        if (same !== undefined) from = same + 1;
      }
    }
    keepUpTo(Infinity);
    this.lines = lines;
    this.origins = origins;
    return this;
  }

  changes(): Change[] {
    const changes: Change[] = [];
    let line = 0;
    let added: string[] = [];
    for (let index = 0; index <= this.lines.length; index++) {
      const origin = this.origins[index] ?? this.original.length;
      if (origin < 0) {
        added.push(this.lines[index]!);
        continue;
      }
      if (origin > line || added.length > 0) {
        const removed = this.original.slice(line, origin);
        if (removed.join("") !== added.join("")) changes.push({ line, removed, added });
        added = [];
      }
      line = origin + 1;
    }
    return changes;
  }

  /** The way from the original to the present text. */
  edits(): Edit[] {
    return this.changes().map(({ line, removed, added }) => ({
      range: { start: lineStart(line), end: lineStart(line + removed.length) },
      newText: added.join(""),
    }));
  }

  private slice({ line, character }: Position, to?: number): string {
    return this.lines[line]?.slice(character, to) ?? "";
  }
}

export function compareEdits(a: Edit, b: Edit): number {
  return (
    comparePositions(a.range.start, b.range.start) || comparePositions(a.range.end, b.range.end)
  );
}

function linesOf(text: string): string[] {
  return text.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
}

/** Many small edits as a few of whole lines, which editors apply far faster. */
export function merged(text: TextBuffer, edits: Edit[]): Edit[] {
  return edits.length < 1000 ? edits : new Draft(text.chunks).apply(edits).edits();
}
