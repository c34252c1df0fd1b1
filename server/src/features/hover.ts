import type { Hover } from "vscode-languageserver";
import { Notes } from "../convert/notes";
import { linkHtml } from "../convert/write/html";
import { writeTurtle } from "../convert/write/turtle";
import { identify } from "../format/authorities";
import type { Document } from "../format/editing/document";
import { givesLink, type FieldEntry, type LinkEntry, type TokenRole } from "../format/entries";
import { fieldInfo } from "../format/fields";
import { PATTERN_FIELD, SIDES, type Side } from "../format/header";
import { Link } from "../format/link";
import { Piece } from "../format/piece";
import type { Position } from "../format/position";
import { shortNameOf } from "../format/vocabulary";
import type { Markup } from "./markup";
import { tokenAt } from "./tokens";

export interface HoverSettings {
  convert?: { annotationSubject?: Side };
}

export function hover(
  document: Document,
  position: Position,
  markup: Markup,
  { convert: { annotationSubject } = {} }: HoverSettings = {},
): Hover | null {
  const entry = document.entryAt(position);
  const show = (paragraphs: string[], at: Piece): Hover => ({
    contents: { kind: markup.kind, value: paragraphs.filter(Boolean).join("\n\n") },
    range: at.range,
  });
  if (entry?.kind === "field")
    return show(aboutField(entry, document, markup), Piece.trimmed(entry));
  if (!entry || !givesLink(entry)) return null;
  const link = new Link(entry, document.header);
  const token = tokenAt(entry, position);
  return show(
    [
      token ? aboutToken(token.role, entry, link, markup) : "",
      aboutLink(link, token?.role, markup),
      ...asHtmlAndRdf(link, markup, annotationSubject),
    ],
    token?.piece ?? Piece.trimmed(entry),
  );
}

function aboutToken(role: TokenRole, entry: LinkEntry, { header }: Link, markup: Markup): string {
  const name = markup.strong(`${role.replace(/^./, (letter) => letter.toUpperCase())} token`);
  let remark = "";
  if (role === "source" && entry.target === "") remark = " (it gives the target too)";
  if (role === "annotation" && header.relationPattern) remark = " (it completes the relation)";
  if (role === "description") remark = " (only the form of 2012 has one)";
  return `${name} ${markup.text(entry[role])}${remark}`;
}

function aboutLink(link: Link, current: TokenRole | undefined, markup: Markup): string {
  const row = (label: string, value: string): string =>
    `${label.toLowerCase() === current ? markup.strong(`${label}:`) : `${label}:`} ${value}`;
  const shortName = shortNameOf(link.relation);
  return markup.lines([
    row("Source", identifier(link.source, markup)),
    row("Target", identifier(link.target, markup)),
    row(
      "Relation",
      markup.address(link.relation) + (shortName ? ` (${markup.text(shortName)})` : ""),
    ),
    ...(link.annotation ? [row("Annotation", markup.text(link.annotation))] : []),
    ...(link.description ? [row("Description", markup.text(link.description))] : []),
  ]);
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
    `${name}${info.status === "current" ? "" : " (obsolete)"}`,
    markup.text(info.meaning),
    info.status === "current"
      ? `Default: ${info.default ? markup.address(info.default) : "none"}`
      : "",
    side && first && isInForce
      ? `The first link's ${side}: ${identifier(new Link(first, document.header)[side], markup)}`
      : "",
  ];
}
