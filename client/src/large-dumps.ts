/** VS Code keeps a file above 50 MB from extensions, so it gets no squiggles and looks clean. */
import { commands, TabInputText, window, workspace, type Disposable, type Uri } from "vscode";
import { t } from "../../server/src/basics/language";
import { findDocument } from "./documents";
import { withoutLinks } from "./plain-text";
import type { Server } from "./server";

const MOST_BYTES = 50 * 1024 * 1024;

/** Offers Check, once for each such dump that comes into view. */
export function offerToCheckLargeDumps(server: Server): Disposable[] {
  const seen = new Set<string>();

  function inspect(): void {
    const input = window.tabGroups.activeTabGroup.activeTab?.input;
    if (!(input instanceof TabInputText) || seen.has(input.uri.toString())) return;
    seen.add(input.uri.toString());
    // A tab need not have a file.
    offer(server, input.uri).catch(() => {});
  }

  inspect();
  return [window.tabGroups.onDidChangeTabs(inspect)];
}

async function offer(server: Server, uri: Uri): Promise<void> {
  if (findDocument(uri) || (await workspace.fs.stat(uri)).size <= MOST_BYTES) return;
  if (!(await server.run("beacon.server.isDump", { uri: uri.toString() }))) return;
  // The limit counts characters, so the text may have come after all.
  if (findDocument(uri)) return;
  const name = withoutLinks(uri.path.split("/").at(-1)!);
  const message = t(
    "{0} is too large to be checked as you type, so its problems are not marked.",
    name,
  );
  if (await window.showWarningMessage(message, t("Check")))
    await commands.executeCommand("beacon.check", uri);
}
