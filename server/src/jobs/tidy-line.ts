import { tidyBlanks } from "../format/characters";
import type { Document } from "../format/editing/document";
import type { Entry, FieldEntry, LinkEntry } from "../format/entries";
import { Link } from "../format/link";
import { readBodyLine } from "../format/text/lines";
import { linkLine } from "../format/text/link-line";
import { Scanner } from "../format/text/scanner";
import { fieldLine } from "../format/text/meta-line";
import { findSeparator } from "../rules/links/link-separator";

type Context = Pick<Document, "header" | "dialect">;

/** A line in its regular spelling. What is not understood stays as it is. */
export function tidyLine(entry: Entry, context: Context): string {
  if (entry.kind === "field") return tidyField(entry);
  return entry.kind === "link" ? tidyLink(entry, context) : entry.text;
}

function tidyField({ name, valuePiece }: FieldEntry): string {
  return fieldLine({ name, value: tidyBlanks(valuePiece.text) });
}

function tidyLink(link: LinkEntry, { header, dialect }: Context): string {
  // Where tabs seem meant as separators, they are the only trace of that.
  if (link.source === "" || (link.isAscii && !/ |\|$/.test(link.text)) || findSeparator(link))
    return link.text;
  const tokens = link.text.split("|").map(tidyBlanks);
  const tidy = tokens.join("|");
  const [source = "", annotation = "", target = ""] = tokens;
  const hasMore = tokens.slice(3).some((token) => token !== "");
  const shortest =
    tokens.length < 3 && annotation !== ""
      ? tidy
      : linkLine({ source, annotation, target, description: "" });
  const keepsLink = (text: string): boolean => {
    const read = readBodyLine(Scanner.ofLine(text), link.line || 1, header, dialect);
    return read?.kind === "link" && new Link(read, header).equals(new Link(link, header));
  };
  return (hasMore ? [tidy] : [shortest, tidy]).find(keepsLink) ?? link.text;
}
