import { languages, SnippetString, Uri, window, workspace, type TextDocument } from "vscode";
import { CompletionRequest } from "vscode-languageclient";
import { findDocument } from "../documents";
import type { Server } from "../server";

/** Opens an untitled dump with the header that the server offers first in an empty document. */
export async function newFile(server: Server): Promise<void> {
  const client = await server.start();
  const document = await openUntitled();
  const editor = await window.showTextDocument(document);
  const completions = await client.sendRequest(
    CompletionRequest.type,
    client.code2ProtocolConverter.asTextDocumentPositionParams(document, editor.selection.active),
  );
  const [header] = Array.isArray(completions) ? completions : (completions?.items ?? []);
  await editor.insertSnippet(new SnippetString(header?.textEdit?.newText ?? header?.insertText));
}

/** VS Code names a new file after its first line, unless it is given a place on disk. */
async function openUntitled(): Promise<TextDocument> {
  const folder = workspace.workspaceFolders?.[0]?.uri;
  if (folder?.scheme !== "file") return workspace.openTextDocument({ language: "beacon" });
  const taken = (await workspace.fs.readDirectory(folder)).map(([name]) => name.toLowerCase());
  for (let number = 1; ; number++) {
    const name = number === 1 ? "beacon.txt" : `beacon-${number}.txt`;
    const uri = Uri.joinPath(folder, name).with({ scheme: "untitled" });
    if (taken.includes(name) || findDocument(uri)) continue;
    return languages.setTextDocumentLanguage(await workspace.openTextDocument(uri), "beacon");
  }
}
