import { MessageType } from "vscode-languageserver";
import { t } from "../basics/language";
import { RESTORE } from "../features/encoding/restore";
import { applyPlan } from "./edits";
import { fileNameOf } from "./names";
import type { OpenDump } from "./open-dump";
import type { Session } from "./session";

/**
 * On opening a misread file: a squiggle far below is easily missed, and one save does the damage.
 * The document is looked up again for the answer, as the question may outlast it.
 */
export async function askToRestore(session: Session, documentOf: () => OpenDump): Promise<void> {
  const open = documentOf();
  const { encoding } = (await open.review()) ?? {};
  if (!encoding?.isMisread) return;
  const name = fileNameOf(open.uri);
  const message = `${name}: ${encoding.message}`;
  if (!encoding.right) return session.show(MessageType.Error, message);
  if (!(await session.ask(MessageType.Error, message, t(RESTORE.title)))) return;
  try {
    await applyPlan(session, documentOf(), { action: RESTORE.action }, {});
  } catch (error) {
    session.showFailure(error, name);
  }
}
