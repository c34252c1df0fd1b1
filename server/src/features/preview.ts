import { cellsHtml, headingHtml } from "../convert/write/html";
import type { Document } from "../format/editing/document";
import { Link } from "../format/link";
import { linksOn } from "./tokens";

/** A window of links as the HTML page shows them. All text in the HTML is escaped. */
export interface Preview {
  heading: string;
  rows: { line: number; html: string }[];
  /** The lines to ask for to get the neighbouring windows, where there are any. */
  earlier?: number;
  later?: number;
}

const ROWS = 200;

export function preview(document: Document, line: number): Preview {
  const { header, opening, text } = document;
  const firstLine = opening.sample[0]?.line ?? 0;
  const from = Math.max(firstLine, Math.min(line - ROWS / 2, text.lineCount - ROWS));
  const rows: Preview["rows"] = [];
  let next: number | undefined;
  for (const entry of linksOn(document, from, Infinity)) {
    if (rows.length === ROWS) {
      next = entry.line;
      break;
    }
    rows.push({ line: entry.line, html: cellsHtml(new Link(entry, header)) });
  }
  return {
    heading: headingHtml(header),
    rows,
    earlier: from > firstLine ? Math.max(0, from - ROWS / 2) : undefined,
    later: next === undefined || next === from ? undefined : next + ROWS / 2,
  };
}
