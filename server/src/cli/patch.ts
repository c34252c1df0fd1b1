import type { Change, Draft } from "../format/editing/draft";

const CONTEXT = 3;

/** The draft's changes as a unified diff, hunk by hunk. The draft knows them, so nothing is searched for. */
export function* unifiedDiff(path: string, draft: Draft): Generator<string> {
  const { original } = draft;
  const hunks: Change[][] = [];
  let end = -Infinity;
  for (const change of draft.changes()) {
    if (change.line - end > 2 * CONTEXT) hunks.push([]);
    hunks.at(-1)?.push(change);
    end = change.line + change.removed.length;
  }
  if (hunks.length > 0) yield `--- ${path}\n+++ ${path}\n`;
  let shift = 0;
  for (const changes of hunks) {
    const start = Math.max(0, changes[0]!.line - CONTEXT);
    let [line, growth, body] = [start, 0, ""];
    for (const { line: at, removed, added } of changes) {
      body += marked(" ", original.slice(line, at)) + marked("-", removed) + marked("+", added);
      line = at + removed.length;
      growth += added.length - removed.length;
    }
    const after = original.slice(line, line + CONTEXT);
    const length = line + after.length - start;
    yield `@@ -${span(start, length)} +${span(start + shift, length + growth)} @@\n${body}${marked(" ", after)}`;
    shift += growth;
  }
}

function span(start: number, length: number): string {
  return `${length === 0 ? start : start + 1},${length}`;
}

function marked(mark: string, lines: readonly string[]): string {
  const ending = (line: string): string =>
    line.endsWith("\n") ? "" : line.endsWith("\r") ? "\n" : "\n\\ No newline at end of file\n";
  return lines.map((line) => mark + line + ending(line)).join("");
}
