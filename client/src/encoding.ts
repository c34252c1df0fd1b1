import { commands, window, workspace, type TextDocument, type Uri } from "vscode";

type OpenInEncoding = (uri: Uri, options: { encoding: string }) => Thenable<TextDocument>;

/** For what the server has written, whatever `files.encoding` says. Before 1.100, VS Code ignores the wish. */
export async function readAsUtf8(uri: Uri): Promise<void> {
  await (workspace.openTextDocument as OpenInEncoding)(uri, { encoding: "utf8" });
}

/** After the server has saved the editor's text as UTF-8, the editor must not stick to its encoding. */
export async function reopenAsUtf8(uri: Uri): Promise<void> {
  await window.showTextDocument(uri);
  await commands.executeCommand("workbench.action.files.revert");
  await readAsUtf8(uri);
}
