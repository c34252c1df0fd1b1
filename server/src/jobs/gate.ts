/** The gate against loss. Every rewrite passes it before anything is saved or applied. */
import { t, translatable } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { sortedInSteps } from "../basics/sort";
import type { Work } from "../basics/work";
import type { Document } from "../format/editing/document";
import { compareEdits } from "../format/editing/draft";
import { editedChunks } from "../format/editing/spooled-draft";
import type { Dialect } from "../format/entries";
import { Inventory } from "../format/inventory";
import { findLoss } from "../format/loss";
import type { Edit } from "../format/position";

export interface Terms {
  /** A safe rewrite keeps the links, the meta fields and all else that the author wrote. Any other must only stay readable. */
  isSafe: boolean;
  /** The meta fields that it is meant to change. */
  changes?: readonly string[];
}

export const SAFE: Terms = { isSafe: true };

export interface Original {
  chunks: Iterable<string>;
  dialect?: Dialect;
  /** Why the text is not what the file holds, if it was decoded with a loss. */
  doubt?: { message: string; line?: number };
}

/** Refuses the rewritten text unless it keeps its terms. Both texts must be repeatable. */
export function* passGate(
  { chunks, dialect, doubt }: Original,
  rewritten: Iterable<string>,
  { isSafe, changes }: Terms,
): Work<void> {
  if (doubt) throw refusal(doubt.message, doubt.line, "encoding");
  const before = new Inventory(chunks, dialect, changes);
  const after = new Inventory(rewritten, dialect, changes);
  const difference = isSafe ? yield* findLoss(before, after) : undefined;
  if (!isSafe) for (const text of [before, after]) yield* text.readThrough();
  const { fault } = before;
  if (fault && isSafe) throw refusal(`${fault.detail}.`, fault.line, fault.reason);
  if (after.fault && !fault)
    throw refusal(t("The result could not be read any more. Make this change by hand."));
  if (!difference) return;
  const reason = DIFFERENCES[difference.kind];
  throw refusal(t(reason), difference.line);
}

const DIFFERENCES = {
  link: translatable("This link would change or be lost. Mend its line by hand."),
  field: translatable("This meta field would change or be lost. Mend its line by hand."),
  other: translatable(
    "Text here that is no part of a link, such as a comment, would be lost. Mend it by hand.",
  ),
  added: translatable(
    "The result would have a link or a meta field that the file does not have. Make this change by hand.",
  ),
  parted: translatable(
    "This link would be moved or deleted across a merge conflict or a second header. Resolve that first.",
  ),
};

export function refusal(reason: string, line?: number, code?: string): Refusal {
  return new Refusal(t("Nothing was changed. {0}", reason), line, code);
}

/** The edits of a rewrite of an open document, once they have passed. */
export function* gated(document: Document, rewrite: Work<Edit[]>, terms: Terms): Work<Edit[]> {
  const { text, dialect, misreading } = document;
  const edits = yield* rewrite;
  if (edits.length === 0) return edits;
  const original = {
    chunks: text.chunks,
    dialect,
    doubt: misreading ? { message: misreading } : undefined,
  };
  const rewritten = yield* editedChunks(text, yield* sortedInSteps(edits, compareEdits));
  yield* passGate(original, rewritten, terms);
  return edits;
}
