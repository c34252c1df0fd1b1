/** Tells from the opening of a file what it is. */
import { fieldInfo } from "./fields";
import { provesHeader, STRAY_LINES } from "./text/head-reader";
import { kindOfLine } from "./text/lines";
import { MetaLine } from "./text/meta-line";
import { splitLines } from "./text/splitter";
import { isForeign, placeAttributes } from "./xml/markup";

/** How many characters decide. */
export const OPENING_LENGTH = 16 * 1024;

export type Content = "text" | "xml" | "html" | "saved-page" | "binary" | "foreign";

export function detectContent(text: string): Content {
  const opening = openingOf(text);
  if (hasBeaconRoot(opening)) return "xml";
  if (isNamedBeacon(opening)) return "foreign";
  if (SAVED_PAGE.test(opening)) return "saved-page";
  if (/^html$/i.test(firstElement(opening) ?? "") || /^\s*<!doctype html/i.test(opening))
    return "html";
  // A script's warning above a header may well start with a tag.
  const lines = firstLines(opening);
  if (lines.some(provesHeader) || kindOfLine(lines[0] ?? "", false) === "field") return "text";
  if (isBinary(opening)) return "binary";
  if (HTML_FRAGMENT.test(opening)) return "html";
  return /^\s*<(?:\?xml|!--|!DOCTYPE|[A-Za-z][\w.:-]*(?:\s|\/>|>\s*<)|[A-Za-z]\w*>)/.test(opening)
    ? "xml"
    : "text";
}

/** A browser shows plain text as a page of one `<pre>`, and saves it that way. */
const SAVED_PAGE =
  /^\s*(?:<(?!pre)[^>]{0,500}>\s*|(?<=<title>)[^<]{1,500}){0,20}<pre[^>]{0,500}>\s*#[A-Z]{4}/i;
const HTML_FRAGMENT = /^\s*<(?:head|body|title|meta|script|div|pre|h1|br|p|b)[\s/>]/i;

/** Whether a file that nobody has called BEACON should be taken for it. */
export function hasBeaconHeader(text: string): boolean {
  const lines = splitLines(openingOf(text)).filter((line) => line.trim() !== "");
  // However long a header is, it is read to its end.
  const end = lines.findIndex((line) => !line.trimStart().startsWith("#"));
  const fields = lines
    .slice(0, end < 0 ? undefined : Math.max(end, STRAY_LINES))
    .filter((line) => kindOfLine(line, false) === "field")
    .map((line) => new MetaLine(line, 0, 0));
  // Other kinds of text have `#NAME:` or `#TARGET:` lines too, so the value must fit as well.
  const isProven = fields.some(({ name, value }) =>
    name === "FORMAT"
      ? /beacon/i.test(value)
      : (name === "PREFIX" || name === "TARGET") && /:\/\/|\{\+?ID\}/i.test(value),
  );
  const known = fields.filter((field) => fieldInfo(field.namePiece.text)?.status === "current");
  return (
    detectContent(text) === "text" &&
    (isProven || new Set(known.map((field) => field.name)).size >= 4)
  );
}

/** Other vocabularies have a root of that name too, as for radio beacons. They show by having nothing of ours. */
export function hasBeaconRoot(text: string): boolean {
  const opening = openingOf(text);
  if (!isNamedBeacon(opening)) return false;
  const [, tag = "", rest = ""] =
    /<(?:[\w.-]+:)?beacon\b((?:"[^"]*"|'[^']*'|[^>])*)(.*)/s.exec(
      opening.replace(/<!--.*?-->/gs, ""),
    ) ?? [];
  const names = placeAttributes(tag)
    .places.map(({ name }) => name)
    .filter((name) => !isForeign(name));
  const isOurs =
    /purl\.org\/net\/(?:beacon|example)/.test(tag) ||
    names.some((name) => /^(?:prefix|target|relation)$/i.test(name)) ||
    /<(?:[\w.-]+:)?link(?:\s*\/?>|\s[^>]*\b(?:source|id|target|label)\s*=|\s*$)/.test(rest);
  const isOthers =
    names.some((name) => !fieldInfo(name.toUpperCase())) ||
    /<(?!link\b)[A-Za-z][^<>=]*(?:=|>\s*[^<\s])/.test(rest);
  return isOurs || !isOthers;
}

function isNamedBeacon(opening: string): boolean {
  return /^(?:[^:]+:)?beacon$/.test(firstElement(opening) ?? "");
}

function openingOf(text: string): string {
  return text.slice(0, OPENING_LENGTH).replace(/^\uFEFF+/, "");
}

function firstLines(opening: string): string[] {
  return splitLines(opening)
    .filter((line) => !["empty", "blank"].includes(kindOfLine(line, false)))
    .slice(0, STRAY_LINES);
}

/** The name of the first tag, after any declarations and comments. */
function firstElement(opening: string): string | undefined {
  const prolog = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/isy;
  let offset = 0;
  while (prolog.test(opening)) offset = prolog.lastIndex;
  return /^\s*<([\w.:-]+)(?:[\s>]|\/>|$)/.exec(opening.slice(offset))?.[1];
}

/** Archives and office files, PDF, RTF and PNG by their marks, and the rest by its control characters. */
function isBinary(opening: string): boolean {
  if (/^(?:PK\x03\x04|%PDF-|\{\\rtf|.PNG\r\n|BZh\d1AY&SY)/.test(opening)) return true;
  const controls = opening.match(/[\0-\x08\x0E-\x1F]/g)?.length ?? 0;
  return controls >= Math.max(3, opening.length / 50);
}
