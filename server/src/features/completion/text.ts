import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver";
import { t } from "../../basics/language";
import type { Document } from "../../format/editing/document";
import type { Range } from "../../format/position";
import { timestampOf } from "../../format/timestamp";
import type { Cursor } from "./cursor";
import { fieldItem, OFFERED_FIELDS } from "./field-names";
import { valueItems, type CompletionOptions } from "./items";
import { TEMPLATE_FIELDS } from "../../format/template";

export function completeText(
  document: Document,
  cursor: Cursor,
  options: CompletionOptions,
): CompletionItem[] {
  const { head, text } = document;
  const { line } = cursor.position;
  if (line > head.end.line) return [];
  const [, name, blanks = "", value = ""] =
    /^\s*#([A-Za-z]+)(?:[ \t]*:|(?=[ \t]))([ \t]*)(.*)$/.exec(cursor.before) ?? [];
  if (name !== undefined && document.entryAt(cursor.position)?.kind === "field") {
    return valueItems(
      name.toUpperCase(),
      value,
      cursor.after,
      cursor,
      options,
      blanks === "" && value === "" ? " " : "",
    );
  }
  const typed = /^\uFEFF?[ \t]*(#?[A-Za-z]*)$/.exec(cursor.before)?.[1];
  if (typed === undefined || cursor.after.includes("|")) return [];
  const isOnly = text.blocks.length === 1 && text.opening(1).trim() === typed;
  // Without its `#`, a line is a link, or the empty one above the links.
  const isAmongFields =
    typed === "" && cursor.after === "" && line <= (head.header.fields.at(-1)?.line ?? -1) + 1;
  if (!typed.startsWith("#") && !isAmongFields && !(isOnly && typed === "")) return [];

  const [rest = "", colon] = /^[A-Za-z]*(:[ \t]*)?/.exec(cursor.after) ?? [];
  // Editors match the word before the cursor against the label, and a `#` is no part of a word.
  const hash = typed === "" ? "#" : "";
  const range = cursor.around(Math.max(0, typed.length - 1), rest.length);
  const isLink = document.entryAt(cursor.position)?.kind === "link";
  const fields = missingFields(document, line)
    .filter((field) => !isLink || `#${field}`.startsWith(typed.toUpperCase()))
    .map((field) => ({
      ...fieldItem(field),
      textEdit: { range, newText: `${hash}${field}${colon ?? ": "}` },
    }));
  return isOnly ? [headerItem(range, hash, options), ...fields] : fields;
}

/** The field on the cursor's line may be typed over, so it does not count as given. */
function missingFields({ head: { header } }: Document, line: number): string[] {
  const given = new Set(
    header.fields.filter((field) => field.line !== line).map((field) => header.nameOf(field)),
  );
  return OFFERED_FIELDS.filter((field) => !given.has(field));
}

function headerItem(
  range: Range,
  hash: string,
  { snippets, now }: CompletionOptions,
): CompletionItem {
  const lines = TEMPLATE_FIELDS.map(
    ({ name, value }, index) =>
      `#${name}: ${snippets ? `\${${index + 1}:${value.replaceAll("}", "\\}")}}` : value}`,
  );
  return {
    label: t("BEACON header"),
    kind: CompletionItemKind.Snippet,
    detail: t("The meta fields that a new link dump needs"),
    insertTextFormat: snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: {
      range,
      newText: [
        `${hash}FORMAT: BEACON`,
        ...lines,
        `#TIMESTAMP: ${timestampOf(now).slice(0, 10)}`,
        "",
        snippets ? "$0" : "",
      ].join("\n"),
    },
  };
}
