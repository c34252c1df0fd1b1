import { commands, window, workspace, type Uri } from "vscode";
import { t } from "../../../server/src/basics/language";
import type { Server } from "../server";

export async function probe(server: Server, uri: Uri): Promise<void> {
  const summary = await server.run("beacon.server.probe", { uri: uri.toString() });
  if (summary && summary.errors + summary.warnings > 0)
    await commands.executeCommand("workbench.panel.markers.view.focus");
}

/** Tells the user if not. */
export function mayUseNetwork(): boolean {
  if (workspace.isTrusted) return true;
  void window.showWarningMessage(
    t(
      "The links are tried only in a folder that you trust, as that sends requests to the sites that the dump names. Run “Manage Workspace Trust” to trust this one.",
    ),
  );
  return false;
}
