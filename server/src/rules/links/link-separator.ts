import { t, translatable } from "../../basics/language";
import type { LinkEntry } from "../../format/entries";
import { Piece } from "../../format/piece";
import { withFields } from "../examples";
import type { Fix, Rule } from "../rule";

const MESSAGES: Record<string, string> = {
  "\t": translatable(
    "Only a bar separates tokens, not a tab, so this whole line is read as the source. Write | between them.",
  ),
  ";": translatable(
    "Only a bar separates tokens, not a semicolon, so this whole line is read as the source. Write | between them.",
  ),
  ",": translatable(
    "Only a bar separates tokens, not a comma, so this whole line is read as the source. Write | between them.",
  ),
};

export const linkSeparator: Rule = {
  code: "link-separator",
  severity: "warning",
  spoilsLink: true,
  doc: {
    when: translatable("A line has no bar, but a tab between words, or `;` or `,` before a URL."),
    fix: "Use bars.",
    wrong: withFields("", "http://example.org/alice;http://example.com/a1"),
    right: withFields("", "http://example.org/alice|http://example.com/a1"),
  },
  link({ head }) {
    if (head.syntax !== "text") return;
    return (link) => {
      const found = findSeparator(link);
      if (!found) return;
      const line = Piece.trimmed(link);
      const message = MESSAGES[found[0]]!;
      return {
        at: line.part(found.index, 1),
        cause: t("Most links ({share}) have no bars between their tokens."),
        message: t(message),
        fixes: () => fixesFor(link, found[0]),
      };
    };
  },
};

function fixesFor(link: LinkEntry, separator: string): Fix[] {
  const line = Piece.trimmed(link);
  const title = t("Separate the tokens with bars");
  const edits = [line.replace(withBars(line.text, separator))];
  if (separator !== "\t" || !link.text.slice(0, line.from).includes("\t"))
    return [{ title, edits }];
  // A tab in front is an empty first cell: without it, the second cell would become the source.
  const row = new Piece(link, 0, line.to);
  return [
    { title, edits: [row.replace(withBars(row.text, separator))] },
    {
      title: t("Separate the tokens with bars, and take the first tab for an indent"),
      kind: "choice",
      edits,
    },
  ];
}

/** The first character that seems meant as a separator, in the line without its outer blanks. */
export function findSeparator(link: LinkEntry): RegExpExecArray | null {
  if (link.annotation !== "" || link.target !== "") return null;
  const isPlain = link.isAscii && !link.source.includes(":");
  if (isPlain || link.text.includes("|")) return null;
  const { text } = Piece.trimmed(link);
  return /\t/.exec(text) ?? /[;,](?= ?"?https?:\/\/)/.exec(text);
}

/** The separator may also stand within the annotation or the URL, so only the outer two are replaced. */
function withBars(text: string, separator: string): string {
  const cells = text.split(separator);
  const url = cells.findIndex((cell, index) => index > 0 && /^ ?"?https?:/.test(cell));
  const last = separator === "\t" ? cells.length - 1 : url;
  const tokens = [
    cells.slice(0, 1),
    ...(last > 1 ? [cells.slice(1, last)] : []),
    cells.slice(last),
  ];
  const joint = separator === "\t" ? " " : separator;
  return tokens.map((token) => token.join(joint).replace(/^ ?"(.*)" ?$/, "$1")).join("|");
}
