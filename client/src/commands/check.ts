import { commands, languages, window, type Uri } from "vscode";
import { isDump, isSaved } from "../documents";
import type { Server } from "../server";

export async function check(server: Server, uri: Uri): Promise<void> {
  if (!isSaved(uri)) await openAsDump(uri);
  const summary = await server.run("beacon.server.check", { uri: uri.toString() });
  if (summary && summary.errors + summary.warnings > 0) {
    await commands.executeCommand("workbench.panel.markers.view.focus");
  }
}

async function openAsDump(uri: Uri): Promise<void> {
  const { document } = await window.showTextDocument(uri);
  if (!isDump(document) && document.languageId !== "xml") {
    await languages.setTextDocumentLanguage(document, "beacon");
  }
}
