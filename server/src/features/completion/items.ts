/** The items that text and XML have in common. */
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { countPlaceholders } from "../../format/pattern";
import type { Range } from "../../format/position";
import type { Cursor } from "./cursor";
import { placeholders, valuesFor, type Suggestion } from "./field-values";

export interface CompletionOptions {
  snippets: boolean;
  now: Date;
}

/** `typed` and `rest` are the value's text on both sides of the cursor, and `lead` goes in front. */
export function valueItems(
  field: string,
  typed: string,
  rest: string,
  cursor: Cursor,
  { now }: CompletionOptions,
  lead: string,
): CompletionItem[] {
  const item = ({ label, value, detail }: Suggestion, range: Range): CompletionItem => ({
    label,
    kind: CompletionItemKind.Value,
    detail: label === value ? detail : value,
    documentation: label === value ? undefined : detail,
    textEdit: { range, newText: lead + value },
  });
  const begun = /\{\+?I?D?$/i.exec(typed)?.[0] ?? "";
  const closing = begun !== "" && rest.startsWith("}") ? 1 : 0;
  // Within a word a placeholder would get in the way of typing, and one is mostly enough.
  const mayFollow = !/\w$/.test(typed) && countPlaceholders(typed + rest) === 0;
  const takesPlaceholder =
    ["PREFIX", "TARGET", "RELATION"].includes(field) && (begun !== "" || mayFollow);
  return [
    ...(begun === "" ? valuesFor(field, now) : []).map((value) =>
      item(value, cursor.around(typed.length, rest.length)),
    ),
    ...(takesPlaceholder ? placeholders() : []).map((value) => ({
      ...item(value, cursor.around(begun.length, closing)),
      // The list must close once the brace does, or it would swallow the next Enter.
      filterText: value.label.slice(0, -1),
    })),
  ];
}
