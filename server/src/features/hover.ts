import type { Hover } from "vscode-languageserver";
import { t } from "../basics/language";
import { Notes } from "../convert/notes";
import { linkHtml } from "../convert/write/html";
import { writeTurtle } from "../convert/write/turtle";
import { identify } from "../format/authorities";
import type { Document } from "../format/editing/document";
import { givesLink, type FieldEntry, type TokenRole } from "../format/entries";
import { fieldInfo } from "../format/fields";
import { PATTERN_FIELD, SIDES, type Side } from "../format/header";
import { Link } from "../format/link";
import { Piece } from "../format/piece";
import type { Position } from "../format/position";
import { SEE_ALSO, shortNameOf } from "../format/vocabulary";
import { alsoIn } from "./also-in";
import { addressesIn } from "./document-links";
import type { Markup } from "./markup";
import { tokenAt } from "./tokens";

export const HOVER_CHOICES = ["brief", "full"] as const;
export type HoverChoice = (typeof HOVER_CHOICES)[number];

export interface HoverSettings {
  hover?: HoverChoice;
  convert?: { annotationSubject?: Side };
}

/** `otherDumps` are the labels of those that have the same source. */
export function hover(
  document: Document,
  position: Position,
  markup: Markup,
  { hover: choice, convert: { annotationSubject } = {} }: HoverSettings = {},
  otherDumps: string[] = [],
): Hover | null {
  const entry = document.entryAt(position);
  const show = (paragraphs: string[], at: Piece): Hover => ({
    contents: { kind: markup.kind, value: paragraphs.filter(Boolean).join("\n\n") },
    range: at.range,
  });
  if (entry?.kind === "field")
    return show(
      [markup.lines(aboutField(entry, document, markup).filter(Boolean))],
      Piece.trimmed(entry),
    );
  if (!entry || !givesLink(entry)) return null;
  const link = new Link(entry, document.header);
  const token = tokenAt(entry, position);
  return show(
    [
      aboutLink(link, token?.role, otherDumps, markup),
      ...(choice === "full" ? asHtmlAndRdf(link, markup, annotationSubject) : []),
    ],
    token?.piece ?? Piece.trimmed(entry),
  );
}

/** The two addresses, and what else the line itself does not show. A problem and its fix must fit beside it. */
function aboutLink(
  link: Link,
  current: TokenRole | undefined,
  otherDumps: string[],
  markup: Markup,
): string {
  const row = (label: string, value: string, role?: TokenRole): string =>
    `${role && role === current ? markup.strong(`${label}:`) : `${label}:`} ${value}`;
  const { relation, annotation, description, tokens } = link;
  const shortName = shortNameOf(relation);
  const rows = [
    row(t("Source"), identifier(link.source, markup), "source"),
    row(t("Target"), identifier(link.target, markup), "target"),
    relation !== SEE_ALSO &&
      row(
        t("Relation"),
        markup.address(relation) + (shortName ? ` (${markup.text(shortName)})` : ""),
      ),
    annotation !== "" &&
      annotation !== tokens.annotation &&
      row(t("Annotation"), t("{0} (from MESSAGE)", markup.text(annotation)), "annotation"),
    description !== "" &&
      row(
        t("Description"),
        t("{0} (only the form of 2012 has one)", markup.text(description)),
        "description",
      ),
    otherDumps.length > 0 && alsoIn(otherDumps, markup),
  ];
  return markup.lines(rows.filter((row) => row !== false));
}

function identifier(text: string, markup: Markup): string {
  const authority = identify(text)?.authority;
  return markup.address(text) + (authority ? ` (${authority.name})` : "");
}

function asHtmlAndRdf(link: Link, markup: Markup, annotationSubject?: Side): string[] {
  const triples = writeTurtle({ header: link.header, notes: new Notes(), annotationSubject })
    .link(link, 0)
    .trimEnd();
  return [
    `${t("As HTML:")}\n${markup.block("html", linkHtml(link))}`,
    triples && `${t("As RDF:")}\n${markup.block("turtle", triples)}`,
  ];
}

function aboutField(field: FieldEntry, document: Document, markup: Markup): string[] {
  const info = fieldInfo(field.name);
  const name = markup.strong(field.name);
  if (!info) return [t("{0} is not a BEACON field. It is kept, but programs ignore it.", name)];
  const side = SIDES.find((side) => PATTERN_FIELD[side] === field.name);
  const [first] = document.opening.sample;
  const isInForce = document.header.isInForce(field);
  return [
    `${info.status === "current" ? name : t("{0} (obsolete)", name)}: ${markup.text(t(info.meaning))}`,
    // A pattern's default says only that there is none.
    info.default && !side ? t("Default: {0}", markup.address(info.default)) : "",
    ...addressesIn(field, document.header).map(({ target }) =>
      t("Open: {0}", markup.address(target)),
    ),
    side && first && isInForce
      ? aboutFirst(side, identifier(new Link(first, document.header)[side], markup))
      : "",
  ];
}

function aboutFirst(side: Side, address: string): string {
  return side === "source"
    ? t("The first link's source: {0}", address)
    : t("The first link's target: {0}", address);
}
