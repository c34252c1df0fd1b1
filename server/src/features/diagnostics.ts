import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from "vscode-languageserver";
import { t, tn } from "../basics/language";
import { lineStart } from "../format/position";
import { SEVERITIES, type Finding } from "../rules/rule";
import type { RuleTally, Tally } from "../checker/tally";

/** VS Code shows 500 squiggles a file. */
const MOST_IN_ALL = 499;
const MOST_OF_A_RULE = 50;

/** What a tally must keep of each rule: one more, which marks where the uncounted begin. */
export const KEPT_OF_EACH_RULE = MOST_OF_A_RULE + 1;

const LSP_SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Errors come first. Each rule gets its first findings, and then one that counts the rest. */
export function diagnostics(tally: Tally, uri: string): Diagnostic[] {
  const rank = ({ first }: RuleTally): number =>
    Math.min(...first.map(({ severity }) => SEVERITIES.indexOf(severity)));
  const rules = tally.rules.sort((a, b) => rank(a) - rank(b));
  // Each rule is sure of a place for its first finding, and one for its count.
  let room = MOST_IN_ALL - 2 * rules.length;
  return rules.flatMap(({ count, first }) => {
    const shown = first.slice(0, Math.min(MOST_OF_A_RULE, room + 1));
    room -= shown.length - 1;
    const next = first[shown.length];
    const rest = count - shown.length;
    const counted = next && {
      ...next,
      message: tn(
        rest,
        "{0} more of this kind, from here on, is not marked. This is the first: {1}",
        "{0} more of this kind, from here on, are not marked. This is the first: {1}",
        next.message,
      ),
    };
    return [...shown, ...(counted ? [counted] : [])].map((finding) => diagnosticOf(finding, uri));
  });
}

export function diagnosticOf(
  { rule, severity, at, message, firstLine }: Finding,
  uri: string,
): Diagnostic {
  const diagnostic: Diagnostic = {
    range: at.range,
    severity: LSP_SEVERITIES[severity],
    code: rule.code,
    source: "beacon",
    message,
  };
  if (rule.fades) diagnostic.tags = [DiagnosticTag.Unnecessary];
  if (firstLine !== undefined) {
    const range = { start: lineStart(firstLine), end: lineStart(firstLine) };
    diagnostic.relatedInformation = [
      { location: { uri, range }, message: t("The first one is here.") },
    ];
  }
  return diagnostic;
}
