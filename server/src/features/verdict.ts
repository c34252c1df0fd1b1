/** All that is wrong with a dump, by kind, for a client that shows it at a glance. */
import { t } from "../basics/language";
import type { RuleTally, Tally } from "../checker/tally";
import type { Position } from "../format/position";
import { bulkFixOf } from "../jobs/mend";
import { SEVERITIES, type Severity } from "../rules/rule";
import type { Kind } from "./mending";

export interface Verdict {
  links: number;
  /** The gravest come first. */
  kinds: ExplainedKind[];
}

export interface ExplainedKind extends Kind {
  severity: Severity;
  /** When the rule speaks. Backticks mark what stands in a file. */
  explanation: string;
  /** That of the first place. */
  message: string;
  /** Where the first few stand. */
  places: Position[];
  /** If the kind can be mended in bulk: the first fix, and whether all that were looked at have one. */
  fix?: { title: string; isSafe: boolean; isForAll: boolean };
}

const MOST_PLACES = 5;

export function verdict(links: number, tally: Tally): Verdict {
  const rank = ({ severity }: ExplainedKind): number => SEVERITIES.indexOf(severity);
  return { links, kinds: tally.rules.map(explained).sort((a, b) => rank(a) - rank(b)) };
}

function explained({ rule: { code, doc }, count, first }: RuleTally): ExplainedKind {
  const fixes = first.map((each) => bulkFixOf(each, { safe: false, codes: [code] }));
  const fix = fixes.find(Boolean);
  return {
    code,
    count,
    severity: SEVERITIES.find((severity) => first.some((each) => each.severity === severity))!,
    explanation: t(doc.when),
    message: first[0]!.message,
    places: first.slice(0, MOST_PLACES).map(({ at }) => at.range.start),
    fix: fix && { title: fix.title, isSafe: fix.kind === "safe", isForAll: fixes.every(Boolean) },
  };
}
