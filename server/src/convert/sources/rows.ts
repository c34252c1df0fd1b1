/** Cuts the lines of CSV and TSV into cells. csv-parse is too slow for it, and lets a stray quote swallow rows. */
import { t } from "../../basics/language";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import { Refusal } from "../../basics/refusal";
import { isBlank } from "../../format/characters";
import type { Row } from "./table";

const [QUOTE, SPACE] = [0x22, 0x20];

export class RowSplitter {
  private line = -1;
  private row: Row = { cells: [], line: 0 };
  /** The quoted cell that is open: its text so far, and the earlier lines that it runs over. */
  private quoted: string | undefined;
  private spanned: string[] = [];

  constructor(private readonly delimiter: string) {}

  /** The rows that end in these lines and have any text in them. */
  push(lines: readonly string[]): Row[] {
    const rows: Row[] = [];
    for (const text of lines) {
      this.line++;
      if (this.quoted === undefined) this.row = { cells: [], line: this.line };
      if (this.read(text) && this.row.cells.some(hasText)) rows.push(this.row);
    }
    return rows;
  }

  end(): void {
    if (this.quoted !== undefined) throw this.strayQuote();
  }

  /** Tells whether the row ends with this line. */
  private read(text: string): boolean {
    const { cells } = this.row;
    for (let from = 0, to; from <= text.length; from = to + 1) {
      if (this.quoted === undefined) {
        from = this.skipSpaces(text, from);
        if (text.charCodeAt(from) !== QUOTE) {
          cells.push(trimmed(text, from, (to = this.endOfCell(text, from))));
          continue;
        }
        from++;
      }
      const close = closingQuote(text, from);
      const part = text.slice(from, close < 0 ? undefined : close);
      let cell = (this.quoted ?? "") + (part.includes('"') ? part.replaceAll('""', '"') : part);
      if (close < 0) {
        if (cell.length >= MAX_LINE_LENGTH) throw this.strayQuote();
        this.quoted = `${cell}\n`;
        this.spanned.push(text);
        return false;
      }
      to = this.endOfCell(text, close + 1);
      const isClosed = trimmed(text, close + 1, to) === "";
      if (this.quoted !== undefined) {
        if (!isClosed || this.areRows(this.spanned, text, close)) throw this.strayQuote();
        this.quoted = undefined;
        this.spanned = [];
      }
      // As in `"Faust" by Goethe`, where the quotes are part of the text.
      if (!isClosed) cell = `"${cell}${text.slice(close, to)}`;
      cells.push(trimmed(cell, 0, cell.length));
    }
    return true;
  }

  private skipSpaces(text: string, from: number): number {
    while (this.delimiter !== " " && text.charCodeAt(from) === SPACE) from++;
    return from;
  }

  private endOfCell(text: string, from: number): number {
    const end = text.indexOf(this.delimiter, from);
    return end < 0 ? text.length : end;
  }

  /**
   * Two stray quotes can pass for one cell. Its lines give that away: they are built like the row
   * that it starts in, or, where some are short, they begin with an identifier as that row does.
   */
  private areRows(earlier: string[], last: string, close: number): boolean {
    const [first, ...later] = [...earlier, last].filter(hasText).map((line) => {
      const cells = line.split(this.delimiter);
      return { width: cells.length, hasId: /^\S*\d\S*$/.test(cells[0]!) };
    });
    if (!first || first.width === 1) return false;
    const alike = later.filter(
      ({ width, hasId }) => width === first.width && hasId === first.hasId,
    );
    if (alike.length === later.length || alike.length > Math.max(1, later.length / 2)) return true;
    const swallowed = [...earlier.slice(1), last.slice(0, close)];
    return (
      [first, ...later].every(({ hasId }) => hasId) &&
      swallowed.some((line) => line.includes(this.delimiter))
    );
  }

  private strayQuote(): Refusal {
    return new Refusal(
      t(
        "A quote that opens a cell in this row is never closed, and would swallow the rows below. Close it or remove it.",
      ),
      this.row.line,
    );
  }
}

/** The first quote that is not doubled, or -1. */
function closingQuote(text: string, from: number): number {
  let offset = text.indexOf('"', from);
  while (offset >= 0 && text.charCodeAt(offset + 1) === QUOTE)
    offset = text.indexOf('"', offset + 2);
  return offset;
}

/** Not `String.trim`: to BEACON a no-break space is no whitespace. */
function trimmed(text: string, from: number, to: number): string {
  while (from < to && isBlank(text.charCodeAt(from))) from++;
  while (from < to && isBlank(text.charCodeAt(to - 1))) to--;
  return text.slice(from, to);
}

function hasText(cell: string): boolean {
  return cell.trim() !== "";
}
