import { CodeActionKind, type Diagnostic } from "vscode-languageserver";
import { FORMATS } from "../convert/formats";
import type { Document } from "../format/editing/document";
import { merged } from "../format/editing/draft";
import { touches, type Edit, type Range } from "../format/position";
import { Refusal } from "../basics/refusal";
import { formatNumber } from "../basics/wording";
import type { Work } from "../basics/work";
import { bulkFixOf, editsOf } from "../jobs/mend";
import type { DocumentFindings } from "../checker/document-findings";
import type { Finding, Severities } from "../rules/rule";
import { diagnosticOf } from "./diagnostics";
import { mended, REWRITES } from "./rewrites";

/** Names edits that reach through the whole dump, and so are made only when they are chosen. */
export interface EditPlan {
  /** The name of a rewrite, `fixRule`, or `fix`. */
  action: string;
  code?: string;
  /** For `fix`: the finding's line, and the fix's title. */
  line?: number;
  title?: string;
}

export interface Action {
  title: string;
  kind: string;
  diagnostics?: Diagnostic[];
  isPreferred?: boolean;
  /** One of these three says what it does. */
  edits?: Edit[];
  plan?: EditPlan;
  convertTo?: string;
}

const MOST_FINDINGS = 20;

/** For the findings at the cursor or in the selection, or else for those on its lines. */
export function quickFixes(review: DocumentFindings, range: Range, uri: string): Action[] {
  const onLines = review.findingsOn(
    range.start.line,
    Math.min(range.end.line, range.start.line + 1000),
  );
  const touched = onLines.filter(({ at }) => touches(at.range, range));
  const findings = (touched.some((finding) => finding.fixes?.().length) ? touched : onLines).slice(
    0,
    MOST_FINDINGS,
  );
  const singles = findings.flatMap((finding) => fixesOf(finding, uri));
  const inBulk = review.tally.rules.flatMap(({ rule: { code }, count }): Action | [] => {
    const own = findings.filter(
      (finding) => finding.rule.code === code && bulkFixOf(finding, { safe: false, codes: [code] }),
    );
    if (count < 2 || own.length === 0) return [];
    const diagnostics = own.map((finding) => diagnosticOf(finding, uri));
    return {
      title: `Fix all of this kind (${code}, ${formatNumber(count)} in the file)`,
      kind: CodeActionKind.QuickFix,
      diagnostics,
      plan: { action: "fixRule", code },
    };
  });
  return [...singles, ...inBulk];
}

function fixesOf(finding: Finding, uri: string): Action[] {
  return (finding.fixes?.() ?? []).map(({ title, kind, edits, everyLink }, index) => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(finding, uri)],
    isPreferred: index === 0 && kind !== "choice",
    ...(everyLink
      ? {
          plan: {
            action: "fix",
            code: finding.rule.code,
            line: finding.at.range.start.line,
            title,
          },
        }
      : { edits }),
  }));
}

export function sourceActions(review: DocumentFindings | undefined): Action[] {
  const isBroken = (code: string): boolean =>
    review?.tally.rules.some(({ rule }) => rule.code === code) ?? true;
  const rewrites = REWRITES.filter(({ mends }) => mends?.some(isBroken) ?? true);
  return [
    ...rewrites.map(({ name, title }) => ({
      title,
      kind: `source.${name}`,
      plan: { action: name },
    })),
    ...FORMATS.map(({ name, title }) => ({
      title: `Convert to ${title}`,
      kind: `source.convert.${name}`,
      convertTo: name,
    })),
  ];
}

export function* plannedEdits(
  document: Document,
  review: DocumentFindings,
  { action, code = "", line = 0, title }: EditPlan,
  rules: Severities,
): Work<Edit[]> {
  if (action === "fixRule") return yield* mended(document, { safe: false, codes: [code], rules });
  const rewrite = REWRITES.find(({ name }) => name === action);
  if (rewrite) return yield* rewrite.edits(document, rules);
  const findings = review.findingsOn(line, line).filter(({ rule }) => rule.code === code);
  const fix = findings
    .flatMap((finding) => finding.fixes?.() ?? [])
    .find((fix) => fix.title === title);
  if (!fix) throw new Refusal("This action does not apply to the text as it is now.");
  return merged(document.text, (yield* editsOf(fix, document)).flat());
}
