/** The ways out of a wrong encoding. */
import { CodeActionKind } from "vscode-languageserver";
import { t, translatable } from "../../basics/language";
import type { Work } from "../../basics/work";
import { declareUtf8 } from "../../bytes/encoding";
import type { TextBuffer } from "../../format/editing/buffer";
import { LINE_END, lineStart, type Edit, type Range } from "../../format/position";
import type { Action } from "../code-actions";
import { diagnosticOf } from "../diagnostics";
import { LOST, outlineOf } from "./saved-text";
import { findingOf, type Verdict } from "./verdict";
import type { Severities } from "../../rules/rule";

export const RESTORE = { title: translatable("Restore the characters"), action: "restore" };
export const RELOAD = {
  title: translatable("Restore the characters, and discard the changes made since opening"),
  action: "reload",
};

/** A misreading concerns the whole file, so its fix is offered everywhere. */
export function* encodingFixes(
  text: TextBuffer,
  verdict: Verdict,
  { start, end }: Range,
  uri: string,
  severities: Severities,
): Work<Action[]> {
  const finding = findingOf(verdict, severities);
  if (!finding || !verdict.right) return [];
  const fix = { kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(finding, uri)] };
  if (verdict.isMisread) {
    const keepsChanges = (yield* restored(text, verdict.right.text)) !== undefined;
    const { title, action } = keepsChanges ? RESTORE : RELOAD;
    return [{ ...fix, title: t(title), isPreferred: keepsChanges, plan: { action } }];
  }
  const { line } = verdict.at.range.start;
  if (line < start.line || line > end.line) return [];
  return [{ ...fix, title: t("Save the file as UTF-8"), savesAsUtf8: true }];
}

/**
 * Gives each damaged line its text from the saved file, and leaves what the author changed elsewhere.
 * Lines that the damage has made alike are told apart by their order. Gives undefined if a damaged
 * line was changed, added or deleted, so that it is no longer sure which is which.
 */
export function* restored(text: TextBuffer, saved: string): Work<string | undefined> {
  const lines = text.chunks.join("").split(LINE_END);
  const [shown, right] = [yield* byOutline(lines), yield* byOutline(saved.split(LINE_END))];
  for (const [outline, group] of shown) {
    if (!group.some(({ line }) => LOST.test(line))) continue;
    const originals = right.get(outline);
    if (originals?.length !== group.length) return undefined;
    group.forEach(({ line, number }, index) => {
      if (LOST.test(line)) lines[number] = originals[index]!.line;
    });
  }
  return lines.join("\n");
}

function* byOutline(lines: string[]): Work<Map<string, { line: string; number: number }[]>> {
  const groups = new Map<string, { line: string; number: number }[]>();
  for (const [number, line] of lines.entries()) {
    if (number % 1000 === 0) yield;
    if (!/[^\x01-\x7F]/.test(line)) continue;
    const outline = outlineOf(line);
    if (!groups.has(outline)) groups.set(outline, []);
    groups.get(outline)!.push({ line, number });
  }
  return groups;
}

export function replacement(text: TextBuffer, right: string): Edit {
  const newText = declareUtf8(right).split(LINE_END).join("\n");
  return { range: { start: lineStart(0), end: text.end }, newText };
}
