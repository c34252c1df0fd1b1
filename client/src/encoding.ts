import { commands, window, workspace, type TextDocument, type Uri } from "vscode";

/** From VS Code 1.100 on. Earlier versions ignore the options, and detect the encoding anew on reverting. */
type OpenInEncoding = (uri: Uri, options: { encoding: string }) => Thenable<TextDocument>;

/** After the server has saved the editor's text as UTF-8, the editor must not stick to its encoding. */
export async function reopenAsUtf8(uri: Uri): Promise<void> {
  await window.showTextDocument(uri);
  await commands.executeCommand("workbench.action.files.revert");
  await (workspace.openTextDocument as OpenInEncoding)(uri, { encoding: "utf8" });
}
