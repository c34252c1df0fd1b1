import { t, translatable } from "../../basics/language";
import { identify, type Authority } from "../../format/authorities";
import type { LinkEntry } from "../../format/entries";
import { Piece } from "../../format/piece";
import { withFields } from "../examples";
import type { Fix, Problem, Rule } from "../rule";

const MESSAGES: Record<string, string> = {
  "\t": translatable(
    "Only a bar separates tokens, not a tab, so this whole line is read as the source. Write | between them.",
  ),
  ";": translatable(
    "Only a bar separates tokens, not a semicolon, so this whole line is read as the source. Write | between them.",
  ),
  " ": translatable(
    "Only a bar separates tokens, not a blank, so this whole line is read as the source. Write | between them.",
  ),
  ",": translatable(
    "Only a bar separates tokens, not a comma, so this whole line is read as the source. Write | between them.",
  ),
};

/** As CSV quotes: the whole line as one cell, or each token as a cell of its own. */
const QUOTED_LINE = /^"[^"|]*\|(?:[^"]|"")*"$/;
const QUOTED_CELL = /^"(?:[^"]|"")*"$/;

/** Catalogues note after a number which file it came from, as in `2007829-8;GKD`. That is no annotation. */
const FILE_NAME = /^(?:GND|PND|GKD|SWD)$/;

export const linkSeparator: Rule = {
  code: "link-separator",
  severity: "warning",
  spoilsLink: true,
  doc: {
    when: translatable(
      "A line has no bar, but a tab between words, or `;` or `,` before a URL. Or `;` or a blank and a count follow an authority's identifier, or a spreadsheet has put the line in quotation marks.",
    ),
    fix: "Use bars, and no quotation marks.",
    wrong: withFields("", "http://example.org/alice;http://example.com/a1"),
    right: withFields("", "http://example.org/alice|http://example.com/a1"),
  },
  link({ head }) {
    if (head.syntax !== "text") return;
    const known = identify(head.header.prefix.before);
    const authority =
      known?.id === "" && known.authority.isDistinctive ? known.authority : undefined;
    return (link) => {
      if (link.source.charCodeAt(0) === 0x22 && link.text.includes("|")) return quoted(link);
      const found = findSeparator(link) ?? (authority && findAfterIdentifier(link, authority));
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

function quoted(link: LinkEntry): Problem | undefined {
  const line = Piece.trimmed(link);
  const cells = QUOTED_LINE.test(line.text) ? [line.text] : line.text.split("|");
  if (!cells.every((cell) => cell === "" || QUOTED_CELL.test(cell))) return undefined;
  const bare = cells.map((cell) => cell.slice(1, -1).replaceAll('""', '"')).join("|");
  return {
    at: line,
    cause: t("Most links ({share}) stand in quotation marks."),
    message: t(
      "These quotation marks, as a spreadsheet writes them, are read as part of the tokens, so the link is broken. Remove them.",
    ),
    fixes: () => [{ title: t("Remove the marks"), edits: [line.replace(bare)] }],
  };
}

/** An authority's identifier has a known end, so what follows it is another token, unless it is a second identifier. */
function findAfterIdentifier(link: LinkEntry, authority: Authority): RegExpExecArray | null {
  // Most identifiers are too short to need a look.
  if (link.source.length <= 10 || link.text.includes("|")) return null;
  const { text } = Piece.trimmed(link);
  const found = /;(?=;? ?[^; ])| (?=\d{1,5}$)/.exec(text);
  if (!found) return null;
  const isIdentifier = (word: string): boolean => authority.judge?.(word.toUpperCase()) !== "shape";
  const [next = ""] = text
    .slice(found.index + 1)
    .trim()
    .split(/[;, ]/, 1);
  if (isIdentifier(next) || FILE_NAME.test(next)) return null;
  return isIdentifier(text.slice(0, found.index)) ? found : null;
}

function fixesFor(link: LinkEntry, separator: string): Fix[] {
  const line = Piece.trimmed(link);
  const title = t("Separate the tokens with bars");
  const edits = [line.replace(withBars(line.text, separator))];
  // Without an address among them, only the author knows which of many cells is the target.
  if (!findSeparator(link) && line.text.split(separator).length > 3)
    return [{ title, kind: "choice", edits }];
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
  const last = separator === "\t" || url < 0 ? cells.length - 1 : url;
  const tokens = [
    cells.slice(0, 1),
    ...(last > 1 ? [cells.slice(1, last)] : []),
    cells.slice(last),
  ];
  const joint = separator === "\t" ? " " : separator;
  return tokens.map((token) => token.join(joint).replace(/^ ?"(.*)" ?$/, "$1")).join("|");
}
