import type { Hover } from "vscode-languageserver";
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
import { addressesIn } from "./document-links";
import type { Markup } from "./markup";
import { tokenAt } from "./tokens";

export const HOVER_CHOICES = ["brief", "full"] as const;
export type HoverChoice = (typeof HOVER_CHOICES)[number];

export interface HoverSettings {
  hover?: HoverChoice;
  convert?: { annotationSubject?: Side };
}

export function hover(
  document: Document,
  position: Position,
  markup: Markup,
  { hover: choice, convert: { annotationSubject } = {} }: HoverSettings = {},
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
      aboutLink(link, token?.role, markup),
      ...(choice === "full" ? asHtmlAndRdf(link, markup, annotationSubject) : []),
    ],
    token?.piece ?? Piece.trimmed(entry),
  );
}

/** The two addresses, and what else the line itself does not show. A problem and its fix must fit beside it. */
function aboutLink(link: Link, current: TokenRole | undefined, markup: Markup): string {
  const row = (label: string, value: string): string =>
    `${label.toLowerCase() === current ? markup.strong(`${label}:`) : `${label}:`} ${value}`;
  const { relation, annotation, description, tokens } = link;
  const shortName = shortNameOf(relation);
  const rows = [
    row("Source", identifier(link.source, markup)),
    row("Target", identifier(link.target, markup)),
    relation !== SEE_ALSO &&
      row("Relation", markup.address(relation) + (shortName ? ` (${markup.text(shortName)})` : "")),
    annotation !== "" &&
      annotation !== tokens.annotation &&
      row("Annotation", `${markup.text(annotation)} (from MESSAGE)`),
    description !== "" &&
      row("Description", `${markup.text(description)} (only the form of 2012 has one)`),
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
    `As HTML:\n${markup.block("html", linkHtml(link))}`,
    triples && `As RDF:\n${markup.block("turtle", triples)}`,
  ];
}

function aboutField(field: FieldEntry, document: Document, markup: Markup): string[] {
  const info = fieldInfo(field.name);
  const name = markup.strong(field.name);
  if (!info) return [`${name} is not a BEACON field. It is kept, but programs ignore it.`];
  const side = SIDES.find((side) => PATTERN_FIELD[side] === field.name);
  const [first] = document.opening.sample;
  const isInForce = document.header.isInForce(field);
  return [
    `${name}${info.status === "current" ? "" : " (obsolete)"}: ${markup.text(info.meaning)}`,
    // A pattern's default says only that there is none.
    info.default && !side ? `Default: ${markup.address(info.default)}` : "",
    ...addressesIn(field, document.header).map(({ target }) => `Open: ${markup.address(target)}`),
    side && first && isInForce
      ? `The first link's ${side}: ${identifier(new Link(first, document.header)[side], markup)}`
      : "",
  ];
}
