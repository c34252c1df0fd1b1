/** Links as the command line and the library give them. */
import { printable } from "../basics/wording";
import type { Link } from "../format/link";

export interface PlainLink {
  source: string;
  target: string;
  relation: string;
  annotation: string;
  description?: string;
}

export function plainLink({ source, target, relation, annotation, description }: Link): PlainLink {
  return { source, target, relation, annotation, ...(description && { description }) };
}

/** For people, on one line, with nothing that a terminal would obey. */
export function linkText({ source, target, annotation }: PlainLink): string {
  return printable(`${source} → ${target}${annotation && ` “${annotation}”`}`);
}

export async function* jsonLines(
  batches: AsyncIterable<PlainLink[]> | Iterable<PlainLink[]>,
): AsyncGenerator<string> {
  for await (const links of batches) yield links.map(jsonLine).join("");
}

/** JSON may hold some characters raw that a terminal obeys. */
function jsonLine(value: object): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(/[\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g, escape)}\n`;
}

/** What to call the dump that a link comes from: NAME, INSTITUTION, the target's host, or the file. */
export function labelOf(link: Link, fileName: string): string {
  const { header } = link;
  return (
    header.value("NAME") ||
    header.value("INSTITUTION") ||
    /^[a-z][\w+.-]*:\/\/(?:[^/?#]*@)?(\[[^/\]]*\]|[^/?#:]*)/i.exec(link.target)?.[1] ||
    fileName.replace(/^-$|^.*[/\\]/s, "")
  );
}
