import { CodeActionKind, type Diagnostic } from "vscode-languageserver";
import { t } from "../basics/language";
import { FORMATS } from "../convert/formats";
import type { Document } from "../format/editing/document";
import { merged } from "../format/editing/draft";
import { touches, type Edit, type Range } from "../format/position";
import { Refusal } from "../basics/refusal";
import type { Work } from "../basics/work";
import { gated } from "../jobs/gate";
import { bulkFixOf, editsOf } from "../jobs/mend";
import type { DocumentFindings } from "../checker/document-findings";
import type { Finding, Fix, Severities } from "../rules/rule";
import { diagnosticOf } from "./diagnostics";
import { RELOAD, RESTORE } from "./encoding/restore";
import { mended, REWRITES } from "./rewrites";

/** Names edits that reach through the whole dump, and so are made only when they are chosen. */
export interface EditPlan {
  /** The name of a rewrite, `fixRule`, `fix`, `restore` or `reload`. */
  action: string;
  code?: string;
  /** For `fix`: the finding's place, and the fix's title. */
  line?: number;
  character?: number;
  title?: string;
}

export interface Action {
  title: string;
  kind: string;
  diagnostics?: Diagnostic[];
  isPreferred?: boolean;
  /** One of these three says what it does. */
  plan?: EditPlan;
  convertTo?: string;
  savesAsUtf8?: true;
  /** The plan's edits, if they are few and at hand. */
  edits?: Edit[];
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
      title: t("Fix all of this kind ({0}, {1} in the file)", code, count),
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
    plan: { action: "fix", code: finding.rule.code, ...finding.at.range.start, title },
    edits: everyLink ? undefined : edits,
  }));
}

export function sourceActions(review: DocumentFindings | undefined, isMisread = false): Action[] {
  return [...(isMisread ? [] : rewrites(review)), ...conversions()];
}

function rewrites(review: DocumentFindings | undefined): Action[] {
  const isBroken = (code: string): boolean =>
    review?.tally.rules.some(({ rule }) => rule.code === code) ?? true;
  return REWRITES.filter(({ mends }) => mends?.some(isBroken) ?? true).map(({ name, title }) => ({
    title: t(title),
    kind: `source.${name}`,
    plan: { action: name },
  }));
}

function conversions(): Action[] {
  return FORMATS.map(({ name, title }) => ({
    title: t("Convert to {0}", t(title)),
    kind: `source.convert.${name}`,
    convertTo: name,
  }));
}

export function* plannedEdits(
  document: Document,
  review: DocumentFindings,
  { action, code = "", line = 0, character, title }: EditPlan,
  rules: Severities,
): Work<Edit[]> {
  if (action === "fixRule") return yield* mended(document, { safe: false, codes: [code], rules });
  const rewrite = REWRITES.find(({ name }) => name === action);
  if (rewrite) return yield* rewrite.edits(document, rules);
  const findings = review.findingsOn(line, line).filter(({ rule }) => rule.code === code);
  const fix = findings
    .filter(({ at }) => character === undefined || at.range.start.character === character)
    .flatMap((finding) => finding.fixes?.() ?? [])
    .find((fix) => fix.title === title);
  if (!fix) throw new Refusal(t("This action does not apply to the text as it is now."));
  return yield* gated(document, mergedEdits(fix, document), { isSafe: fix.kind === "safe" });
}

/** What to say of a plan that gives no edits. */
export function whyUnchanged({ action }: EditPlan): string {
  if (action === RESTORE.action || action === RELOAD.action)
    return t("There is nothing to change: the editor has read the characters rightly.");
  const rewrite = REWRITES.find(({ name }) => name === action);
  return rewrite
    ? t(rewrite.unchanged)
    : t(
        "There is nothing to change: no problem of this kind is left that can be fixed without you.",
      );
}

function* mergedEdits(fix: Fix, document: Document): Work<Edit[]> {
  return merged(document.text, (yield* editsOf(fix, document)).flat());
}
