/** Links as the command line and the library give them. */
import { inQuotes, printable } from "../basics/wording";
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
  return printable(`${source} → ${target}${annotation && ` ${inQuotes(annotation)}`}`);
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
