/** Changes that reach through a whole document, and so are made only when they are chosen. */
import { MessageType, type WorkspaceEdit } from "vscode-languageserver";
import { Refusal } from "../basics/refusal";
import type { Work } from "../basics/work";
import { plannedEdits, type EditPlan } from "../features/code-actions";
import { RELOAD, replacement, RESTORE, restored } from "../features/encoding/restore";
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
  const review = await open.review();
  if (!review) return undefined;
  const { revision } = open;
  const title = `Changing ${fileNameOf(open.uri)}`;
  const edits = await open.run({ ...request, title }, editsFor(session, open, review, plan));
  if (open.revision !== revision)
    throw new Refusal("The text has changed meanwhile, so nothing was done. Try again.");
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
    session.show(MessageType.Info, "There is nothing to change."),
  );
}

export async function applyPlan(
  session: Session,
  open: OpenDump,
  plan: EditPlan,
  request: Request,
): Promise<void> {
  const edit = await chosenEdit(session, open, plan, request);
  if (!edit) return;
  const { applied, failureReason } = await session.connection.workspace.applyEdit(edit);
  if (applied) return;
  throw new Refusal(
    `The editor did not make the change. The file may be read-only, or its text may have changed meanwhile. ${failureReason ?? ""}`.trim(),
  );
}

function* editsFor(
  { settings }: Session,
  { document }: OpenDump,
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
    "The characters cannot be restored without discarding your changes. Undo them, or choose the quick fix that discards them.",
  );
}
