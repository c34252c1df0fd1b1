import type { Text } from "@codemirror/state";
import type { Position } from "vscode-languageserver";

/** As LSP has it, a position past the end of a line or of the text means that end. */
export function offsetOf(text: Text, { line, character }: Position): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}
