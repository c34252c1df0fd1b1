import type { Finding, Rule, Severity } from "../rules/rule";

export interface RuleTally {
  rule: Rule;
  count: number;
  first: Finding[];
}

/** Counts all findings, and keeps the first few of each rule. */
export class Tally {
  readonly severities: Record<Severity, number> = { error: 0, warning: 0, info: 0, hint: 0 };
  private readonly byRule = new Map<Rule, RuleTally>();

  constructor(private readonly keptOfEach: number) {}

  get rules(): RuleTally[] {
    return [...this.byRule.values()];
  }

  hasRoomFor(rule: Rule): boolean {
    return (this.byRule.get(rule)?.first.length ?? 0) < this.keptOfEach;
  }

  /** Tells whether the finding is among the first of its rule. */
  add(finding: Finding): boolean {
    const { first } = this.count(finding.rule, finding.severity, 1);
    return first.length < this.keptOfEach && first.push(finding) > 0;
  }

  /** Counts findings that there is no room for. */
  count(rule: Rule, severity: Severity, count: number): RuleTally {
    let tally = this.byRule.get(rule);
    if (!tally) this.byRule.set(rule, (tally = { rule, count: 0, first: [] }));
    tally.count += count;
    this.severities[severity] += count;
    return tally;
  }
}
