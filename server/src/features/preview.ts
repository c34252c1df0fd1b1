import type { DocumentFindings } from "../checker/document-findings";
import { cellsHtml, headingHtml } from "../convert/write/html";
import type { Document } from "../format/editing/document";
import type { LinkEntry } from "../format/entries";
import { Link } from "../format/link";
import { Piece } from "../format/piece";
import { comparePositions, contains } from "../format/position";
import { toIri } from "../format/uri";
import type { Finding, Severity } from "../rules/rule";
import { linksOn } from "./tokens";

/** A window of links as the HTML page shows them. All text in the HTML is escaped. */
export interface Preview {
  heading: string;
  rows: Row[];
  /** The lines to ask for to get the neighbouring windows, where there are any. */
  earlier?: number;
  later?: number;
}

interface Row {
  line: number;
  html: string;
  /** The target's address. Like the messages, it is plain text. */
  target: string;
  problems: { severity: Severity; message: string }[];
}

const ROWS = 200;

export function preview(document: Document, line: number, review?: DocumentFindings): Preview {
  const { header, opening, text } = document;
  const firstLine = opening.sample[0]?.line ?? 0;
  const from = Math.max(firstLine, Math.min(line - ROWS / 2, text.lineCount - ROWS));
  const entries: LinkEntry[] = [];
  let next: number | undefined;
  for (const entry of linksOn(document, from, Infinity)) {
    if (entries.length === ROWS) {
      next = entry.line;
      break;
    }
    entries.push(entry);
  }
  // In a misread text, the findings may only follow from the misreading.
  const findings = document.misreading ? [] : review?.findingsOn(from, next ?? text.lineCount);
  return {
    heading: headingHtml(header),
    rows: entries.map((entry) => rowOf(new Link(entry, header), findings ?? [])),
    earlier: from > firstLine ? Math.max(0, from - ROWS / 2) : undefined,
    later: next === undefined || next === from ? undefined : next + ROWS / 2,
  };
}

function rowOf(link: Link<LinkEntry>, findings: Finding[]): Row {
  const { range } = new Piece(link.tokens);
  const problems = findings
    .filter(
      ({
        at: {
          range: { start },
        },
      }) => contains(range, start) && comparePositions(start, range.end) < 0,
    )
    .map(({ severity, message }) => ({ severity, message }));
  return { line: link.tokens.line, html: cellsHtml(link), target: toIri(link.target), problems };
}
