import type { DocumentLink } from "vscode-languageserver";
import type { Document } from "../format/editing/document";
import type { FieldEntry } from "../format/entries";
import { SIDES } from "../format/header";
import { Link } from "../format/link";
import { findMailAddress, isClickable, isUri } from "../format/uri";
import { linksOn, windowAround } from "./tokens";

/** The addresses in the header, and the expanded ones of the tokens around a line. */
export function documentLinks(document: Document, line: number): DocumentLink[] {
  const { header } = document.head;
  const links = header.fields
    .filter((field) => !header.isPattern(header.nameOf(field)))
    .flatMap(addressesIn);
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

function addressesIn({ name, value, valuePiece }: FieldEntry): DocumentLink[] {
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
