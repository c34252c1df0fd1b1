/** Changes that reach through a whole document, and so are made only when they are chosen. */
import { MessageType, type WorkspaceEdit } from "vscode-languageserver";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import type { Work } from "../basics/work";
import { plannedEdits, whyUnchanged, type EditPlan } from "../features/code-actions";
import { RELOAD, replacement, RESTORE, restored } from "../features/encoding/restore";
import { mendingBy, type Mending } from "../features/mending";
import type { Edit } from "../format/position";
import { fileNameOf } from "./names";
import type { OpenDump, Review } from "./open-dump";
import type { Session } from "./session";
import type { Request } from "./task";

/** Gives undefined if there is nothing to change, or if the work was cancelled. */
export async function plannedEdit(
  session: Session,
  open: OpenDump,
  plan: EditPlan,
  request: Request,
  onNothing?: () => void,
): Promise<WorkspaceEdit | undefined> {
  const edits = await change(open, request, (review) => editsFor(open, review, plan));
  if (edits?.length === 0) onNothing?.();
  return edits?.length ? open.workspaceEdit(edits) : undefined;
}

/** The same for an action that the user has chosen, who must hear of it if nothing comes of it. */
export function chosenEdit(
  session: Session,
  open: OpenDump,
  plan: EditPlan,
  request: Request,
): Promise<WorkspaceEdit | undefined> {
  return plannedEdit(session, open, plan, request, () =>
    session.show(MessageType.Info, whyUnchanged(plan)),
  );
}

export async function applyPlan(
  session: Session,
  open: OpenDump,
  plan: EditPlan,
  request: Request,
): Promise<void> {
  const apply = (edits: Edit[]): Promise<void> => applyAny(session, open, edits);
  const edits = await change(open, request, (review) => editsFor(open, review, plan), apply);
  if (edits?.length === 0) session.show(MessageType.Info, whyUnchanged(plan));
}

/** Applies the safe fixes, or else those of one rule, and tells what came of it. */
export async function applyMending(
  session: Session,
  open: OpenDump,
  code: string | undefined,
  request: Request,
): Promise<Mending | null> {
  const plan = code ? { action: "fixRule", code } : { action: "fixAll" };
  function* mend(review: Review): Work<{ edits: Edit[]; mending: Mending }> {
    const edits = yield* editsFor(open, review, plan);
    const { rules } = open.settings;
    return { edits, mending: yield* mendingBy(edits, open.document, review.tally, rules) };
  }
  const done = await change(open, request, mend, ({ edits }) => applyAny(session, open, edits));
  return done?.mending ?? null;
}

/**
 * Works out a change of the present text. Gives undefined if the work was cancelled. An editor takes
 * seconds to `apply` a large one, so the progress is shown until then.
 */
async function change<T>(
  open: OpenDump,
  request: Request,
  workOn: (review: Review) => Work<T>,
  apply?: (result: T) => Promise<void>,
): Promise<T | undefined> {
  const review = await open.review();
  if (!review) return undefined;
  const { revision } = open;
  const title = t("Changing {0}", fileNameOf(open.uri));
  const result = await open.run({ ...request, title }, workOn(review), apply);
  if (result === undefined && open.revision !== revision)
    throw new Refusal(t("The text has changed meanwhile, so nothing was done. Try again."));
  return result;
}

async function applyAny(session: Session, open: OpenDump, edits: Edit[]): Promise<void> {
  if (edits.length > 0) await applyEdit(session, open.workspaceEdit(edits));
}

export async function applyEdit(session: Session, edit: WorkspaceEdit): Promise<void> {
  const { applied, failureReason } = await session.connection.workspace.applyEdit(edit);
  if (applied) return;
  const message = t(
    "The editor did not make the change. The file may be read-only, or its text may have changed meanwhile.",
  );
  throw new Refusal(failureReason ? `${message} ${failureReason}` : message);
}

function* editsFor(
  { document, settings }: OpenDump,
  { findings, encoding }: Review,
  plan: EditPlan,
): Work<Edit[]> {
  const restores = plan.action === RESTORE.action || plan.action === RELOAD.action;
  if (!encoding?.isMisread)
    return restores ? [] : yield* plannedEdits(document, findings, plan, settings.rules);
  if (!restores || !encoding.right) throw new Refusal(encoding.message);
  const saved = encoding.right.text;
  const text = plan.action === RELOAD.action ? saved : yield* restored(document.text, saved);
  if (text !== undefined) return [replacement(document.text, text)];
  throw new Refusal(
    t(
      "The characters cannot be restored without discarding your changes. Undo them, or choose the quick fix that discards them.",
    ),
  );
}
