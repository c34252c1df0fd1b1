import type { CompletionItem } from "vscode-languageserver";
import type { Document } from "../../format/editing/document";
import type { Position } from "../../format/position";
import { Cursor } from "./cursor";
import type { CompletionOptions } from "./items";
import { completeText } from "./text";
import { completeXml } from "./xml";

export function completion(
  document: Document,
  position: Position,
  options: CompletionOptions,
): CompletionItem[] {
  const cursor = new Cursor(document, position);
  const items = document.isXml
    ? completeXml(document, cursor, options)
    : completeText(document, cursor, options);
  return items.map((item, index) => ({ ...item, sortText: String(index).padStart(2, "0") }));
}
