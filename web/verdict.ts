/** How many links there are, and the problems by kind. */
import type { Position } from "vscode-languageserver";
import { formatNumber, t, tn } from "../server/src/basics/language";
import type { ExplainedKind, Verdict } from "../server/src/features/verdict";
import type { Severity } from "../server/src/rules/rule";
import { button, element, type Child } from "./dom";

export interface Remedies {
  /** Without a code: the safe fixes of all kinds. */
  mend(code?: string): unknown;
  goTo(place: Position): void;
  save(): unknown;
}

export function verdictView({ links, kinds }: Verdict, remedies: Remedies): Child[] {
  const tone = kinds.find(({ severity }) => ["error", "warning"].includes(severity))?.severity;
  const head = element(
    "div",
    { class: `verdict-head ${tone ?? "clean"}` },
    element("h2", { tabindex: "-1" }, tn(links, "{0} link", "{0} links")),
    element("span", {}, totalsOf(kinds)),
    element("p", {}, sentenceFor(tone, kinds.length > 0)),
    kinds.filter(({ fix }) => fix?.isSafe).length > 1 &&
      button(t("Fix all that is safe"), () => remedies.mend(), "primary"),
    !tone && button(t("Download the dump"), () => remedies.save(), "primary"),
  );
  return [head, ...kinds.map((kind) => card(kind, remedies))];
}

function sentenceFor(tone: Severity | undefined, hasRemarks: boolean): string {
  if (tone === "error") return t("There are errors. Mend them before you publish this dump.");
  if (tone) return t("There are warnings. Look at them before you publish this dump.");
  return hasRemarks
    ? t("No errors and no warnings. The remarks below are only advice.")
    : t("No problems found. This dump is ready to be published.");
}

function totalsOf(kinds: ExplainedKind[]): string {
  const totals = new Map<Severity, number>();
  for (const { severity, count } of kinds) {
    const shown = severity === "hint" ? "info" : severity;
    totals.set(shown, (totals.get(shown) ?? 0) + count);
  }
  return [...totals].map(([severity, count]) => counted(severity, count)).join(" · ");
}

function counted(severity: Severity, count: number): string {
  if (severity === "error") return tn(count, "{0} error", "{0} errors");
  if (severity === "warning") return tn(count, "{0} warning", "{0} warnings");
  return tn(count, "{0} remark", "{0} remarks");
}

function card(kind: ExplainedKind, remedies: Remedies): HTMLElement {
  const { code, severity, count, explanation, message, places } = kind;
  // What follows the first sentence is for those who look the rule up.
  const [gist = ""] = explanation.split(/(?<=\S\S\.) (?=[\p{Lu}`])/u);
  const lines = places.filter(({ line }, index) => line !== places[index - 1]?.line);
  return element(
    "article",
    { class: `card ${severity}`, "data-code": code },
    element("header", {}, element("b", {}, counted(severity, count)), element("code", {}, code)),
    element("h3", {}, message),
    element(
      "p",
      {},
      ...gist.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part)),
    ),
    element(
      "footer",
      {},
      ...fixesOf(kind, remedies),
      ...lines.map((place) =>
        button(t("Line {0}", String(place.line + 1)), () => remedies.goTo(place), "link"),
      ),
      count > places.length && element("span", {}, `+ ${formatNumber(count - places.length)}`),
    ),
  );
}

function fixesOf({ code, count, fix }: ExplainedKind, remedies: Remedies): Child[] {
  if (code === "encoding") return [button(t("Download as UTF-8"), () => remedies.save(), "fix")];
  if (!fix) return [];
  const inBulk = fix.isForAll ? t("Fix all {0}", count) : t("Fix those that have a fix");
  const made = button(count === 1 ? fix.title : inBulk, () => remedies.mend(code), "fix");
  if (count > 1) made.title = t("The first fix: {0}", fix.title);
  return [made];
}
