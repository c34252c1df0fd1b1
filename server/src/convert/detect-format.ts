import { joinBytes, type Chunk } from "../bytes/input";
import { detectContent, hasBeaconHeader, hasBeaconRoot } from "../format/detect";
import { splitLines } from "../format/text/splitter";
import { isMostly } from "./columns/layout";
import { partsOf, recognize } from "./identifiers";
import { parseObject } from "./sources/jsonl";
import { isSparqlHead } from "./sources/sparql-tsv";

/** The workbooks of today are ZIP archives, and those of old Excel are compound files. */
export function workbookKind(bytes: Uint8Array): "zip" | "compound" | undefined {
  const mark = String.fromCharCode(...bytes.subarray(0, 4));
  if (mark === "PK\x03\x04") return "zip";
  return mark === "\xD0\xCF\x11\xE0" ? "compound" : undefined;
}

export function isWorkbook(first: readonly Chunk[]): boolean {
  return workbookKind(joinBytes(first.filter((chunk) => typeof chunk !== "string"))) !== undefined;
}

/** The name of a text's format: by its content where that is plain, else the one that its file is `named` for, else by its looks. */
export function detectFormat(opening: string, named: string | undefined): string {
  if (hasBeaconHeader(opening)) return "beacon";
  const lines = splitLines(opening)
    .map((line) => line.trim())
    .filter((line) => line !== "")
    .slice(0, 20);
  const statement = lines.find((line) => !line.startsWith("#")) ?? "";
  if (
    /^(?:@(?:prefix|base)\s|(?:prefix\s+[\w-]*:|base)\s*<|(?:<[^\s<>:]+:[^\s<>]*>|_:\S+)\s+(?:<[^\s<>:]+:|a\s))/i.test(
      statement,
    )
  )
    return "turtle";
  const content = detectContent(opening);
  if (content !== "text") return content !== "xml" ? "beacon" : isTei(opening) ? "tei" : "xml";
  if (/^\{\s*"(?!@)/.test(statement))
    return named === "jsonl" || isJsonLines(lines) ? "jsonl" : jsonKind(opening);
  if (named) return named;
  if (/^[[{]\s*(?:$|["{])/.test(statement)) return jsonKind(opening);
  return looksLikeTable(lines) ? "csv" : "beacon";
}

function isTei(opening: string): boolean {
  const marks =
    /<(?:\w+:)?(?:TEI|teiCorpus|listPerson|listOrg|listPlace)[\s>.]|<(?:person|org|place)\s[^<>]*tei-c\.org/;
  return !hasBeaconRoot(opening) && marks.test(opening);
}

/** A whole document may stand on one line too, with its records inside. */
function isJsonLines([first = "", second]: string[]): boolean {
  if (/^\{\s*"(?:source|target)"/i.test(first)) return true;
  const object = parseObject(first);
  return (
    object !== undefined &&
    (second !== undefined || !/\[\s*\{|"bindings"|^\{[^:]*:\s*\{/.test(first))
  );
}

function jsonKind(opening: string): string {
  return /"@(?:context|graph)"\s*:|^\s*(?:\[\s*)?\{\s*"@/.test(opening) ? "jsonld" : "json";
}

/** Spreadsheets save tables as `.txt` too, and a pipe has no name at all. */
function looksLikeTable(lines: string[]): boolean {
  const hasHeadings = lines.some(
    (line) =>
      /(?:^|[,;\t]) ?"?source"? ?(?:[,;\t]|$)/i.test(line) &&
      /[,;\t]/.test(line) &&
      !line.includes("|"),
  );
  if (hasHeadings || isSparqlHead(lines[0] ?? "")) return true;
  const row = lines.some(hasIdentifierCell) ? /[\t,;]/ : /\t|[,;]"?https?:\/\//;
  return isMostly(lines, (line) => row.test(line)) && !lines.some((line) => /^#|\|/.test(line));
}

function hasIdentifierCell(line: string): boolean {
  return /[,;]/.test(line) && partsOf(line).some(recognize);
}
