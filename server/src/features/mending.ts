/** What a round of fixes has mended, and what it has left. */
import type { Work } from "../basics/work";
import { DocumentCheck } from "../checker/document-check";
import type { RuleTally, Tally } from "../checker/tally";
import { Document } from "../format/editing/document";
import { Draft } from "../format/editing/draft";
import type { Edit } from "../format/position";
import { bulkFixOf } from "../jobs/mend";
import type { Severities } from "../rules/rule";
import { KEPT_OF_EACH_RULE } from "./diagnostics";

/** The findings of one rule. */
export interface Kind {
  code: string;
  count: number;
}

export interface Mending {
  mended: Kind[];
  /** Each with a sample's message and line, and with its fix if the rule can be fixed in bulk. */
  left: (Kind & { message: string; line: number; fix?: string })[];
}

/** The edited text is checked here, as a client need not have reported the change when it confirms it. */
export function* mendingBy(
  edits: Edit[],
  document: Document,
  before: Tally,
  rules: Severities,
): Work<Mending> {
  const text = new Draft(document.text.chunks).apply(edits).chunks.join("");
  const check = new DocumentCheck(new Document(text, document.dialect));
  const { tally } = yield* check.run(rules, KEPT_OF_EACH_RULE);
  // The file's encoding is no matter of the text, so no edit mends it.
  const after = [...before.rules.filter(({ rule }) => rule.code === "encoding"), ...tally.rules];
  const mended = before.rules.map(({ rule, count }) => ({
    code: rule.code,
    count: count - (after.find((left) => left.rule === rule)?.count ?? 0),
  }));
  return { mended: mended.filter(({ count }) => count > 0), left: after.map(leftOf) };
}

function leftOf({ rule: { code }, count, first }: RuleTally): Mending["left"][number] {
  const fixes = first.map((finding) => bulkFixOf(finding, { safe: false, codes: [code] }));
  const index = Math.max(0, fixes.findIndex(Boolean));
  const { message, at } = first[index]!;
  return { code, count, message, line: at.range.start.line, fix: fixes[index]?.title };
}
