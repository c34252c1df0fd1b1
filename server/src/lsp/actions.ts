/** Code actions, each in the best form that the client takes. */
import {
  CodeActionKind,
  type CodeAction,
  type Command,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { plannedEdits, quickFixes, sourceActions, type Action } from "../features/code-actions";
import type { Argument, CommandName } from "./commands";
import type { Documents } from "./documents";
import { fileNameOf } from "./names";
import type { OpenDump } from "./open-dump";
import type { Session } from "./session";
import type { Request } from "./task";

type Plan = Argument<"beacon.server.edit">;

export function provideActions(session: Session, documents: Documents): void {
  const { connection } = session;

  connection.onCodeAction(async ({ textDocument: { uri }, range, context }, token) => {
    const open = documents.dump(uri);
    if (!open) return null;
    const review = await open.review();
    const only = context?.only?.length ? context.only : undefined;
    const actions = [
      ...(review ? quickFixes(review, range, uri) : []),
      ...sourceActions(review),
    ].filter(
      ({ kind }) =>
        only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`) || wanted === "") ?? true,
    );
    // Editors ask for fix-all by name when they save, and then want its edit at once.
    const isOnSave = only?.includes(CodeActionKind.SourceFixAll) === true;
    const results = await Promise.all(
      actions.map((action) => codeActionOf(action, open, isOnSave, { token })),
    );
    return results.filter((action) => action !== undefined);
  });

  connection.onCodeActionResolve(async (action, token) => {
    const plan = action.data as Plan | undefined;
    const open = plan && documents.dump(plan.uri);
    if (!plan || !open) return action;
    try {
      return { ...action, edit: await plannedEdit(session, open, plan, { token }) };
    } catch (error) {
      session.showFailure(error, fileNameOf(plan.uri));
      return action;
    }
  });

  async function codeActionOf(
    { edits, plan, convertTo, ...action }: Action,
    open: OpenDump,
    isOnSave: boolean,
    request: Request,
  ): Promise<CodeAction | undefined> {
    const { uri } = open;
    const { resolvesEdits, appliesEdits } = session.abilities;
    if (convertTo)
      return {
        ...action,
        command: command(action.title, "beacon.server.convert", { uri, to: convertTo }),
      };
    if (!plan) return { ...action, edit: open.workspaceEdit(edits ?? []) };
    if (resolvesEdits && !isOnSave) return { ...action, data: { uri, ...plan } };
    if (appliesEdits && !isOnSave)
      return { ...action, command: command(action.title, "beacon.server.edit", { uri, ...plan }) };
    const edit = await plannedEdit(session, open, { uri, ...plan }, request).catch(() => undefined);
    return edit && { ...action, edit };
  }
}

/** Gives undefined if there is nothing to change, or if the work was cancelled. */
export async function plannedEdit(
  session: Session,
  open: OpenDump,
  plan: Plan,
  request: Request,
  onNothing?: () => void,
): Promise<WorkspaceEdit | undefined> {
  const review = await open.review();
  const title = `Changing ${fileNameOf(open.uri)}`;
  const edits =
    review &&
    (await open.run(
      { ...request, title },
      plannedEdits(open.document, review, plan, session.settings.rules),
    ));
  if (edits?.length === 0) onNothing?.();
  return edits?.length ? open.workspaceEdit(edits) : undefined;
}

function command<Name extends CommandName>(
  title: string,
  name: Name,
  argument: Argument<Name>,
): Command {
  return { title, command: name, arguments: [argument] };
}
