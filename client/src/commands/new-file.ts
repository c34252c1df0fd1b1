import { SnippetString, window, workspace } from "vscode";
import { CompletionRequest } from "vscode-languageclient";
import type { Server } from "../server";

/** Opens an untitled dump with the header that the server offers first in an empty document. */
export async function newFile(server: Server): Promise<void> {
  const client = await server.start();
  const document = await workspace.openTextDocument({ language: "beacon" });
  const editor = await window.showTextDocument(document);
  const completions = await client.sendRequest(
    CompletionRequest.type,
    client.code2ProtocolConverter.asTextDocumentPositionParams(document, editor.selection.active),
  );
  const [header] = Array.isArray(completions) ? completions : (completions?.items ?? []);
  await editor.insertSnippet(new SnippetString(header?.textEdit?.newText ?? header?.insertText));
}
