/** What the parser makes of a dump. Text and XML give the same values, each with its position. */
import type { Field, Header } from "./header";
import { Link, type Tokens } from "./link";
import type { LinkRun } from "./link-run";
import type { Piece, Written } from "./piece";
import type { Edit } from "./position";

export type Entry = LinkEntry | FieldEntry | Aside;

export const DIALECTS = ["auto", "current", "2012"] as const;
export type Dialect = (typeof DIALECTS)[number];

export interface ParseOptions {
  dialect?: Dialect;
  /** Meta fields that take the place of the input's own. */
  set?: readonly Field[];
}

export const TOKEN_ROLES = ["source", "annotation", "description", "target"] as const;
export type TokenRole = (typeof TOKEN_ROLES)[number];

export interface LinkEntry extends Written, Tokens {
  readonly kind: "link";
  /** Whether it was read in the 2012 form. */
  readonly isLegacy: boolean;
  /** Whether it holds printable ASCII only. */
  readonly isAscii: boolean;
  /** Set for a line that begins with five digits, after at most two letters. */
  readonly isNumbered?: boolean;
  /** The links between this entry and the one before, if the dump's reader has allowed runs. */
  readonly runAbove?: LinkRun;
  /** The text after the third bar. */
  readonly ignored: string;
  /** Where a token stands, if it is written at all. */
  piece(role: TokenRole | "ignored"): Piece | undefined;
  /** The same entry with other tokens. What is ignored stays. */
  rewrite(tokens: Tokens): Edit;
  remove(): Edit;
}

export interface FieldEntry extends Written, Field {
  readonly kind: "field";
  readonly namePiece: Piece;
  readonly valuePiece: Piece;
  rename(name: string): Edit;
  setValue(value: string): Edit;
  remove(): Edit;
}

/** Whatever is neither a link nor a meta field. */
export interface Aside extends Written {
  readonly kind: "aside";
  readonly reason:
    FatalReason | "comment" | "conflict" | "stray" | "blank" | "element" | "encoding" | "unread";
  /** The cause of a fatal aside, or the name of an encoding. */
  readonly detail: string;
}

/** After one of these a stream is not read on. Each is also the code of its rule. */
const FATAL_REASONS = ["not-beacon", "limit-exceeded", "xml-syntax", "dump-joined"] as const;
type FatalReason = (typeof FATAL_REASONS)[number];

export function aside(reason: Aside["reason"], written: Written, detail = ""): Aside {
  const { syntax, text, line, column } = written;
  return { kind: "aside", reason, detail, syntax, text, line, column };
}

export function isFatal(entry: Entry): entry is Aside {
  return entry.kind === "aside" && FATAL_REASONS.some((reason) => reason === entry.reason);
}

/** A link entry without a source gives no link. */
export function givesLink(entry: Entry): entry is LinkEntry {
  return entry.kind === "link" && entry.source !== "";
}

export function linksIn(entries: readonly Entry[], header: Header): Link<LinkEntry>[] {
  const links: Link<LinkEntry>[] = [];
  for (const entry of entries) if (givesLink(entry)) links.push(new Link(entry, header));
  return links;
}

/** The link's written tokens, in the order of their roles. */
export function tokenPieces(link: LinkEntry): { role: TokenRole; piece: Piece }[] {
  return TOKEN_ROLES.flatMap((role) => {
    const piece = link.piece(role);
    return piece?.text ? [{ role, piece }] : [];
  });
}
