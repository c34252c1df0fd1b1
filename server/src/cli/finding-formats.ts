/** The three ways in which a finding is printed. */
import { t, translatable } from "../basics/language";
import { placeOf } from "../jobs/findings";
import { printable } from "../basics/wording";
import { LINE_END } from "../format/position";
import type { Finding, Severity } from "../rules/rule";
import { inert, jsonLine, paint, type Colour } from "./terminal";

export const FINDING_FORMATS = { text: asText, jsonl: asJson, github: asAnnotation };

const COLOURS: Record<Severity, Colour> = {
  error: "red",
  warning: "yellow",
  info: "blue",
  hint: "cyan",
};
const NAMES: Record<Severity, string> = {
  error: translatable("error"),
  warning: translatable("warning"),
  info: translatable("info"),
  hint: translatable("hint"),
};
const EXCERPT_WIDTH = 100;

function asText(file: string, finding: Finding): string {
  const { line, column, severity, code, message } = placeOf(finding);
  const place = paint("bold", `${inert(file)}:${line}:${column}:`);
  const name = NAMES[severity];
  return `${place} ${paint(COLOURS[severity], t(name))} ${paint("dim", code)} ${inert(message)}\n${excerpt(finding)}`;
}

/** The source line, or the part of it around the finding, with the finding's characters marked. */
function excerpt({ at: { written, from, to }, severity }: Finding): string {
  const fullBefore =
    written.text
      .slice(Math.max(0, from - EXCERPT_WIDTH), from)
      .split(LINE_END)
      .at(-1) ?? "";
  const fullRest = written.text.slice(from, from + EXCERPT_WIDTH + 1).split(LINE_END)[0] ?? "";
  const room = Math.max(40, EXCERPT_WIDTH - fullRest.length);
  const before = fullBefore.length > room ? `…${fullBefore.slice(-room)}` : fullBefore;
  const rest =
    fullRest.length > EXCERPT_WIDTH ? `${fullRest.slice(0, EXCERPT_WIDTH - 1)}…` : fullRest;
  if (before + rest === "") return "";
  const marks = "^".repeat(Math.max(1, Math.min(to - from, rest.length)));
  return `    ${inert(before + rest)}\n    ${" ".repeat(inert(before).length)}${paint(COLOURS[severity], marks)}\n`;
}

function asJson(file: string, finding: Finding): string {
  return `${jsonLine({ file, ...placeOf(finding) })}\n`;
}

/** A workflow command of GitHub Actions. */
function asAnnotation(file: string, finding: Finding): string {
  const { line, column, endLine, endColumn, severity, code, message } = placeOf(finding);
  const level = severity === "error" || severity === "warning" ? severity : "notice";
  const place = `file=${printable(file.replace(/[%\r\n:,]/g, encodeURIComponent))},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`;
  return `::${level} ${place},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
