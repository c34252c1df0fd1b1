import type { DocumentLink } from "vscode-languageserver";
import type { Document } from "../format/editing/document";
import type { FieldEntry } from "../format/entries";
import { SIDES, type Header } from "../format/header";
import { Link } from "../format/link";
import type { Range } from "../format/position";
import { findMailAddress, isClickable, isUri } from "../format/uri";
import { linksOn, windowAround } from "./tokens";

/** The addresses in the header, and the expanded ones of the tokens around a line. */
export function documentLinks(document: Document, line: number): DocumentLink[] {
  const { header } = document.head;
  const links: DocumentLink[] = header.fields.flatMap((field) => addressesIn(field, header));
  // Editors underline links, which hides squiggles. For XML we cannot have that turned off.
  if (document.isXml) return links;
  for (const entry of linksOn(document, ...windowAround(line))) {
    const link = new Link(entry, header);
    for (const side of SIDES) {
      const piece = entry[side] === "" ? undefined : entry.piece(side);
      if (piece && isClickable(link[side]) && isUri(link[side]))
        links.push({ range: piece.range, target: link[side] });
    }
  }
  return links;
}

export function addressesIn(field: FieldEntry, header: Header): { range: Range; target: string }[] {
  if (header.isPattern(header.nameOf(field))) return [];
  const { name, value, valuePiece } = field;
  const found = [
    ...valuePiece.text.matchAll(/(?:(?:https?|ftp):\/\/|mailto:)[^\s<>"]*[^\s<>".,;:)]/g),
  ];
  const links = found
    .filter(([url]) => isUri(url))
    .map(({ 0: url, index }) => ({ range: valuePiece.part(index, url.length).range, target: url }));
  const address = name === "CONTACT" && links.length === 0 ? findMailAddress(value) : undefined;
  const offset = address ? valuePiece.text.indexOf(address) : -1;
  return address && offset >= 0
    ? [{ range: valuePiece.part(offset, address.length).range, target: `mailto:${address}` }]
    : links;
}
