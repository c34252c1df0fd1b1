import { TextDocument } from "vscode-languageserver-textdocument";
import { Document } from "../../server/src/format/editing/document";

/** A document, and the position that `$0` marks in its text. */
export function atCursor(marked) {
  const text = marked.replace("$0", "");
  const position = TextDocument.create("", "", 0, text).positionAt(marked.indexOf("$0"));
  return { text, position, document: new Document(text) };
}

/** Applies edits as an editor does, with Microsoft's code and not ours. It throws if they overlap. */
export function edited(text, edits) {
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}

export function textIn(text, range) {
  return TextDocument.create("", "", 0, text).getText(range);
}

export function rangeOf(line, character, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}
