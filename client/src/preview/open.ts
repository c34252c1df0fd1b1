import { Uri, ViewColumn, window, type WebviewPanel } from "vscode";
import { t } from "../../../server/src/basics/language";
import type { ActiveDump } from "../active-dump";
import type { Server } from "../server";
import { pageHtml } from "./html";
import { Follower } from "./follower";

const BESIDE = { viewColumn: ViewColumn.Beside, preserveFocus: true };

/** The command that opens the preview. There is only one, since it follows the active dump. */
export function previewCommand(
  server: Server,
  active: ActiveDump,
  extensionUri: Uri,
): (uri: Uri) => Promise<void> {
  let panel: WebviewPanel | undefined;
  return async (uri) => {
    const shown = window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === uri.toString(),
    );
    const editor = await window.showTextDocument(uri, { viewColumn: shown?.viewColumn });
    if (panel) return panel.reveal(BESIDE.viewColumn, BESIDE.preserveFocus);

    panel = createPanel(Uri.joinPath(extensionUri, "dist"));
    const follower = new Follower(panel, editor, server, active);
    panel.onDidDispose(() => {
      follower.dispose();
      panel = undefined;
    });
  };
}

function createPanel(dist: Uri): WebviewPanel {
  const options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  const panel = window.createWebviewPanel("beacon.preview", t("Preview"), BESIDE, options);
  panel.webview.html = pageHtml(panel.webview.asWebviewUri(Uri.joinPath(dist, "preview.js")));
  return panel;
}
