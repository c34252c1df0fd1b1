import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver";
import { t } from "../../basics/language";
import type { Document } from "../../format/editing/document";
import { OPENING_LENGTH } from "../../format/detect";
import { advance, comparePositions, lineStart } from "../../format/position";
import {
  attributeName,
  LINK_ATTRIBUTES,
  localName,
  placeAttributes,
} from "../../format/xml/markup";
import type { Cursor } from "./cursor";
import { fieldItem, OFFERED_FIELDS } from "./field-names";
import { valueItems, type CompletionOptions } from "./items";

/** The tag at the cursor is mostly half typed, so it is looked at as text, and not through the parser. */
export function completeXml(
  document: Document,
  cursor: Cursor,
  options: CompletionOptions,
): CompletionItem[] {
  const { line } = cursor.position;
  const linesAt = (from: number, count: number): string[] =>
    Array.from({ length: count }, (_, index) => document.text.line(from + index).slice(0, 2000));
  const above = [...linesAt(Math.max(0, line - 50), Math.min(line, 50)), cursor.before].join("\n");
  const opened = above.slice(Math.max(0, above.lastIndexOf("<")));
  if (/^<[\w:.-]*$/.test(opened)) return linkItems(document, cursor, opened.length - 1, options);
  const [, tag, open = ""] =
    /^<([\w:.-]+)\s(?:[^"'>]|"[^"]*"|'[^']*')*((?:"[^"]*|'[^']*)?)$/.exec(opened) ?? [];
  const element = localName(tag ?? "");
  if (open !== "") {
    const name = /([\w-]+)\s*=\s*$/.exec(opened.slice(-open.length - 50, -open.length))?.[1] ?? "";
    const rest = cursor.after.slice(0, Math.max(0, cursor.after.indexOf(open.charAt(0))));
    return element === "beacon" && !open.includes("\n")
      ? valueItems(name.toUpperCase(), open.slice(1), rest, cursor, options, "")
      : [];
  }
  const typed = /\s([a-z]*)$/.exec(opened.slice(-20))?.[1];
  if (typed === undefined) return [];
  const below = [cursor.after, ...linesAt(line + 1, 50)].join("\n");
  const given = placeAttributes(opened + below.split("<")[0]).places.map((place) => place.name);
  const items: CompletionItem[] = [];
  if (element === "link")
    items.push(
      ...LINK_ATTRIBUTES.map((label) => ({
        label,
        kind: CompletionItemKind.Property,
        detail: tokenNamed(label),
      })),
    );
  if (element === "beacon")
    items.push(
      ...OFFERED_FIELDS.filter((name) => name !== "FORMAT").map((field) =>
        fieldItem(field, attributeName(field)),
      ),
    );
  return items
    .filter(({ label }) => !given.includes(label))
    .map((item) => ({
      ...item,
      insertTextFormat: options.snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: {
        range: cursor.around(typed.length, 0),
        newText: `${item.label}="${options.snippets ? "$1" : ""}"`,
      },
    }));
}

function tokenNamed(attribute: string): string {
  if (attribute === "source") return t("The source token");
  return attribute === "target" ? t("The target token") : t("The annotation token");
}

/** A whole element for a tag that is just begun, somewhere after the root's. */
function linkItems(
  { text }: Document,
  cursor: Cursor,
  typed: number,
  { snippets }: CompletionOptions,
): CompletionItem[] {
  const opening = text.opening(OPENING_LENGTH);
  const root = /<([\w.-]+:)?beacon[\s>]/.exec(opening);
  // Editors close a `<` by themselves.
  const closing = /^>?(?=\s*(?:<|$))/.exec(cursor.after)?.[0];
  if (!root || closing === undefined) return [];
  const rootEnd = advance(lineStart(0), opening, 0, root.index + root[0].length);
  if (comparePositions(cursor.position, rootEnd) <= 0) return [];
  const label = `${root[1] ?? ""}link`;
  return [
    {
      label,
      kind: CompletionItemKind.Snippet,
      detail: t("A link from a source to your page"),
      insertTextFormat: snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: {
        range: cursor.around(typed, closing.length),
        newText: snippets ? `${label} source="$1"$2/>` : `${label} source=""/>`,
      },
    },
  ];
}
