/** What kind of line a line is. */
import { removeDisallowed, skipBlanks } from "../characters";
import { aside, type Aside, type Dialect, type Entry, type FieldEntry } from "../entries";
import { fieldInfo } from "../fields";
import type { Header } from "../header";
import { t } from "../../basics/language";
import { EXCESS, MAX_LINE_LENGTH } from "../../basics/limits";
import { LinkLine } from "./link-line";
import { META_LINE, MetaLine } from "./meta-line";
import { Scanner } from "./scanner";

export type LineKind = "empty" | "blank" | "conflict" | "comment" | "field" | "link" | "too-long";

const CONFLICT_MARKER = /^(?:[<>|]{7}(?: |$)|={7}[ \t]*$)/;

/**
 * `amongFields` holds before the first link, where no empty line parts this line from the meta
 * lines above. There a `#` never starts a link.
 */
export function kindOfLine(text: string, amongFields: boolean): LineKind {
  if (text.length >= MAX_LINE_LENGTH) return "too-long";
  if (startsLikeToken(text.charCodeAt(0))) return "link";
  if (skipBlanks(text) === text.length) return "empty";
  const allowed = removeDisallowed(text);
  const visible = allowed.slice(skipBlanks(allowed));
  if (visible === "") return "blank";
  if (CONFLICT_MARKER.test(visible) && /^(.)\1{6}/.test(visible)) return "conflict";
  if (isMetaLine(visible, amongFields)) return "field";
  if (!visible.startsWith("#")) return "link";
  return amongFields || /^#+(?:[ \t]|$)/.test(visible) ? "comment" : "link";
}

/** A digit or a letter, as nearly every link line starts. */
function startsLikeToken(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || (code >= 0x41 && code <= 0x7a);
}

function isMetaLine(text: string, amongFields: boolean): boolean {
  const [, , name, separator] = META_LINE.exec(text) ?? [];
  if (name === undefined || separator === undefined) return false;
  const inCapitals = name === name.toUpperCase();
  const isKnown = fieldInfo(name.toUpperCase()) !== undefined;
  if (isKnown) return inCapitals || separator.endsWith(":");
  return inCapitals && (separator === ":" || amongFields);
}

/** Some editors hand over the byte order mark. It takes a column, and is no part of the line. */
export function markLength(text: string, line: number): number {
  return line === 0 ? text.search(/[^\uFEFF]|$/) : 0;
}

/** Reads a line from the first link on. An empty line is no entry. */
export function readBodyLine(
  scanned: Scanner,
  line: number,
  header: Header,
  dialect: Dialect,
): Entry | undefined {
  if (startsLikeToken(scanned.firstByte) && scanned.length < MAX_LINE_LENGTH)
    return new LinkLine(scanned, line, 0, header, dialect);
  const column = markLength(scanned.text, line);
  const text = scanned.text.slice(column);
  const kind = kindOfLine(text, false);
  if (kind === "link") return new LinkLine(Scanner.ofLine(text), line, column, header, dialect);
  return kind === "empty" ? undefined : readOtherLine(kind, text, line, column);
}

export function readOtherLine(
  kind: Exclude<LineKind, "link" | "empty"> | "stray",
  text: string,
  line: number,
  column: number,
): FieldEntry | Aside {
  if (kind === "field") return new MetaLine(text, line, column);
  if (kind !== "too-long") return aside(kind, { syntax: "text", text, line, column });
  return aside(
    "limit-exceeded",
    { syntax: "text", text: text.slice(0, 100), line, column },
    t(EXCESS.line),
  );
}
