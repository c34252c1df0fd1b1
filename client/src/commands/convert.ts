import { window, workspace, type Uri } from "vscode";
import { t } from "../../../server/src/basics/language";
import texts from "../../../package.nls.json";
import { isDump, isSaved } from "../documents";
import type { Server } from "../server";

const COMMAND_PREFIX = "beacon.convertTo.";

/** The manifest has a command for each row of the server's table of formats, and its title under that name. */
export const FORMATS = Object.entries(texts)
  .filter(([command]) => command.startsWith(COMMAND_PREFIX))
  .map(([command, title]) => ({
    command,
    name: command.slice(COMMAND_PREFIX.length),
    title: title.replace("Convert to ", ""),
  }));

export async function pickFormat(placeHolder: string): Promise<string | undefined> {
  const items = FORMATS.map(({ name, title }) => ({ name, label: t(title) }));
  return (await window.showQuickPick(items, { placeHolder }))?.name;
}

export async function pickAndConvert(server: Server, uri: Uri): Promise<void> {
  const to = await pickFormat(t("Convert {0} to…", workspace.asRelativePath(uri)));
  if (to) await convert(server, uri, to);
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
