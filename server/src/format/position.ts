/** Places in a text, shaped and counted as in LSP: from 0, in UTF-16 units. */

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** In `newText` a line ends in LF. Whoever applies the edit puts in the text's own line end. */
export interface Edit {
  range: Range;
  newText: string;
}

export const LINE_END = /\r\n|\r|\n/;

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

export function contains(range: Range, position: Position): boolean {
  return touches(range, { start: position, end: position });
}

export function touches(a: Range, b: Range): boolean {
  return comparePositions(a.start, b.end) <= 0 && comparePositions(b.start, a.end) <= 0;
}

export function lineStart(line: number): Position {
  return { line, character: 0 };
}

export function insertion(position: Position, newText: string): Edit {
  return { range: { start: position, end: position }, newText };
}

export function deletion(start: Position, end: Position): Edit {
  return { range: { start, end }, newText: "" };
}

/** The position after `text.slice(from, to)`, which begins at `start`. */
export function advance(start: Position, text: string, from: number, to: number): Position {
  let { line, character } = start;
  for (let index = from; index < to; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x0a || (code === 0x0d && text.charCodeAt(index + 1) !== 0x0a)) {
      line++;
      character = 0;
    } else {
      character++;
    }
  }
  return { line, character };
}
