/** A revision as a unified diff that `patch` and `git apply` take. It is made of the file's own bytes. */
import { relative } from "node:path";
import type { Change } from "../format/editing/draft";
import { bytesOfPath } from "./paths";

const CONTEXT = 3;

/** Bytes are held as Latin-1 text here. The revision knows which lines it changed, so nothing is searched for. */
export function* unifiedDiff(
  path: string,
  before: Uint8Array,
  after: Uint8Array[],
  known: Change[] | undefined,
): Generator<Uint8Array> {
  const [old = "", current = ""] = [[before], after].map((bytes) =>
    Buffer.concat(bytes).toString("latin1"),
  );
  const original = linesOf(old);
  const hunks: Change[][] = [];
  let end = -Infinity;
  for (const change of changesOf(known ? pairs(old, current, known) : [[old, current]])) {
    if (change.line - end > 2 * CONTEXT) hunks.push([]);
    hunks.at(-1)?.push(change);
    end = change.line + change.removed.length;
  }
  const name = nameInPatch(path);
  if (hunks.length > 0) yield Buffer.from(`--- ${name}\n+++ ${name}\n`, "latin1");
  let shift = 0;
  for (const changes of hunks) {
    const start = Math.max(0, changes[0]!.line - CONTEXT);
    let [line, growth, body] = [start, 0, ""];
    for (const { line: at, removed, added } of changes) {
      body += marked(" ", original.slice(line, at)) + marked("-", removed) + marked("+", added);
      line = at + removed.length;
      growth += added.length - removed.length;
    }
    const below = original.slice(line, line + CONTEXT);
    const length = line + below.length - start;
    const heading = `@@ -${span(start, length)} +${span(start + shift, length + growth)} @@\n`;
    yield Buffer.from(heading + body + marked(" ", below), "latin1");
    shift += growth;
  }
}

type Pair = [old: string, current: string];

/** What stands for what. A line that was not edited may still differ, by its encoding. */
function* pairs(old: string, current: string, known: Change[]): Generator<Pair> {
  const [a = [], b = []] = [old, current].map(
    (text) => text.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [],
  );
  let [from, to] = [0, 0];
  for (const { line, removed, added } of known) {
    while (from < line) yield [a[from++] ?? "", b[to++] ?? ""];
    yield [
      a.slice(from, (from += removed.length)).join(""),
      b.slice(to, (to += added.length)).join(""),
    ];
  }
  while (from < a.length || to < b.length) yield [a[from++] ?? "", b[to++] ?? ""];
}

/** For a patch only LF ends a line, so pairs are joined until both sides end in one. */
function changesOf(pairs: Iterable<Pair>): Change[] {
  const changes: Change[] = [];
  let [line, old, current] = [0, "", ""];
  function close(): void {
    const [removed, added] = [linesOf(old), linesOf(current)];
    const last = changes.at(-1);
    if (old !== current && last && last.line + last.removed.length === line) {
      for (const text of removed) last.removed.push(text);
      for (const text of added) last.added.push(text);
    } else if (old !== current) changes.push({ line, removed, added });
    [line, old, current] = [line + removed.length, "", ""];
  }
  const isWhole = (text: string): boolean => text === "" || text.endsWith("\n");
  let [isOldWhole, isCurrentWhole] = [true, true];
  for (const [a, b] of pairs) {
    [old, current] = [old + a, current + b];
    if (a) isOldWhole = isWhole(a);
    if (b) isCurrentWhole = isWhole(b);
    if (isOldWhole && isCurrentWhole) close();
  }
  close();
  return changes;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]+\n?|\n/g) ?? [];
}

/** As git writes it: in quotes, with octal escapes, unless it is plain. */
function nameInPatch(path: string): string {
  const name = bytesOfPath(relative(".", path)).toString("latin1");
  const escaped = name.replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === name && !name.includes(" ") ? name : `"${escaped}"`;
}

function span(start: number, length: number): string {
  return `${length === 0 ? start : start + 1},${length}`;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines
    .map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"))
    .join("");
}
