import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver";
import type { Document } from "../../format/editing/document";
import { CURRENT_FIELDS } from "../../format/fields";
import {
  attributeName,
  LINK_ATTRIBUTES,
  localName,
  placeAttributes,
} from "../../format/xml/markup";
import type { Cursor } from "./cursor";
import { fieldItem, valueItems, type CompletionOptions } from "./items";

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
        detail: `The ${label} token`,
      })),
    );
  if (element === "beacon")
    items.push(
      ...CURRENT_FIELDS.filter(({ name }) => name !== "FORMAT").map((field) =>
        fieldItem(field, attributeName(field.name)),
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
