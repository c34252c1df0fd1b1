/** Findings as the command line and the library give them. */
import { t, tn } from "../basics/language";
import { SEVERITIES, type Finding, type Severity } from "../rules/rule";
import type { Tally } from "../checker/tally";

/** Lines and columns count from 1, and the end is the first place after the finding. */
export interface PlacedFinding {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  severity: Severity;
  code: string;
  message: string;
}

export function placeOf({ at, severity, rule, message }: Finding): PlacedFinding {
  const { start, end } = at.range;
  return {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    severity,
    code: rule.code,
    message,
  };
}

const COUNTED: Record<Severity, (number: number) => string> = {
  error: (number) => tn(number, "{0} error", "{0} errors"),
  warning: (number) => tn(number, "{0} warning", "{0} warnings"),
  info: (number) => tn(number, "{0} info", "{0} infos"),
  hint: (number) => tn(number, "{0} hint", "{0} hints"),
};

/** Such as "1 error, 12 warnings". */
export function summaryOf({ severities }: Tally): string {
  const found = SEVERITIES.filter((severity) => severities[severity] > 0);
  return (
    found.map((severity) => COUNTED[severity](severities[severity])).join(", ") || t("No problems")
  );
}
