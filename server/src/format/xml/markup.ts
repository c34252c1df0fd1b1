/** How BEACON XML is spelled. */
import type { Tokens } from "../link";

export const XML_NAMESPACE = "http://purl.org/net/beacon";

export const LINK_ATTRIBUTES = ["source", "annotation", "target"] as const;

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Safe as text and inside either kind of quotes, in XML and in HTML. */
export function escapeXml(text: string): string {
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (found) => ESCAPES[found] ?? found) : text;
}

/** The drafts' schemas call SOURCESET `source`. */
export function attributeName(field: string): string {
  return field === "SOURCESET" ? "source" : field.toLowerCase();
}

export function attributeOf(field: string, value: string): string {
  return `${attributeName(field)}="${escapeXml(value)}"`;
}

export function linkAttributes({ source, annotation, description, target }: Tokens): string {
  let attributes = `source="${escapeXml(source)}"`;
  if (annotation !== "") attributes += ` annotation="${escapeXml(annotation)}"`;
  if (description !== "") attributes += ` description="${escapeXml(description)}"`;
  if (target !== "") attributes += ` target="${escapeXml(target)}"`;
  return attributes;
}

/** For XML in an encoding that may lack them, characters beyond ASCII become references. */
export function withReferences(markup: string): string {
  return markup.replace(/[^\0-\x7F]/gu, (character) => `&#${character.codePointAt(0)};`);
}

export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(":")));
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Namespace declarations and the likes of `xml:lang` are XML's own business. */
export function isForeign(attribute: string): boolean {
  return attribute === "xmlns" || attribute.includes(":");
}

export interface AttributePlace {
  name: string;
  /** Offsets in the tag: the name's start, and the value without its quotes. */
  from: number;
  valueFrom: number;
  valueTo: number;
}

/** Where the attributes of a start tag stand. The XML parser gives their values, but no places. */
export function placeAttributes(tag: string): { places: AttributePlace[]; tagEnd: number } {
  const places: AttributePlace[] = [];
  const token = /([^\s<>="'/]+)(?:\s*=\s*("[^"]*"|'[^']*'))?|>/g;
  for (const { 0: whole, 1: name, 2: quoted, index } of tag.matchAll(token)) {
    const end = index + whole.length;
    if (name === undefined) return { places, tagEnd: end };
    if (quoted)
      places.push({ name, from: index, valueFrom: end - quoted.length + 1, valueTo: end - 1 });
  }
  return { places, tagEnd: tag.length };
}
