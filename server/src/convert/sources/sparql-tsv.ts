/** A SPARQL result as TSV, whose cells are terms of Turtle. */
import type { Input } from "../../bytes/input";
import type { ImportOptions } from "../job";
import { Keys, type Row, type Table } from "./table";
import { readLines, rowsByLine } from "./text";

export function isSparqlHead(line: string): boolean {
  return /^\?[^\s,;|]+(?:\t\?[^\s,;|]+)*$/.test(line);
}

export function sparqlTable(input: Input, options: ImportOptions): Table {
  const keys = new Keys();
  function rowIn(text: string, line: number): Row | undefined {
    const terms = text.split("\t");
    if (line > 0) return { cells: terms.map(valueOf), line };
    for (const variable of terms) keys.placeOf(variable.slice(1));
    return undefined;
  }
  return { keys, rows: (notes) => rowsByLine(readLines(input, options, notes), rowIn) };
}

/** `<iri>`, `"text"@de` and `"text"^^<type>` without their dress. */
function valueOf(cell: string): string {
  const term = cell.trim();
  if (term.startsWith("<") && term.endsWith(">")) return term.slice(1, -1);
  const end = term.lastIndexOf('"');
  if (!term.startsWith('"') || end === 0) return term;
  return term
    .slice(1, end)
    .replace(/\\(?:u([\dA-Fa-f]{4})|U(00(?:0[\dA-Fa-f]|10)[\dA-Fa-f]{4})|(.))/g, unescaped);
}

function unescaped(_: string, short?: string, long?: string, character?: string): string {
  if (character === undefined) return String.fromCodePoint(parseInt(short ?? long!, 16));
  return "tnrbf".includes(character) ? " " : character;
}
