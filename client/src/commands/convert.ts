import { window, workspace, type Uri } from "vscode";
import { contributes } from "../../../package.json";
import { isDump, isSaved } from "../documents";
import type { Server } from "../server";

const COMMAND_PREFIX = "beacon.convertTo.";

/** The manifest has a command for each row of the server's table of formats. */
export const FORMATS = contributes.commands
  .filter(({ command }) => command.startsWith(COMMAND_PREFIX))
  .map(({ command, title }) => ({
    command,
    name: command.slice(COMMAND_PREFIX.length),
    label: title.replace("Convert to ", ""),
  }));

export async function pickAndConvert(server: Server, uri: Uri): Promise<void> {
  const placeHolder = `Convert ${workspace.asRelativePath(uri)} to…`;
  const format = await window.showQuickPick(FORMATS, { placeHolder });
  if (format) await convert(server, uri, format.name);
}

export async function convert(server: Server, uri: Uri, to: string): Promise<void> {
  const text = await textUnknownToServer(uri);
  await server.run("beacon.server.convert", { uri: uri.toString(), to, text });
}

/** A saved file is best read by the server, which knows the encodings that spreadsheets use. */
export async function textUnknownToServer(uri: Uri): Promise<string | undefined> {
  if (isSaved(uri)) return undefined;
  const document = await workspace.openTextDocument(uri);
  return isDump(document) ? undefined : document.getText();
}
