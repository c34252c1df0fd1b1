import { Uri, workspace, type QuickPickItem } from "vscode";
import type { Server } from "../server";

export interface FileChoice extends QuickPickItem {
  uri: Uri;
}

/** The dumps of the workspace, to be picked from. */
export async function dumpChoices(server: Server): Promise<FileChoice[]> {
  const uris: string[] = [];
  for (const { uri } of workspace.workspaceFolders ?? [])
    uris.push(...((await server.run("beacon.server.listDumps", { uri: uri.toString() })) ?? []));
  return uris.map((text) => choiceOf(Uri.parse(text)));
}

export function choiceOf(uri: Uri): FileChoice {
  return { label: workspace.asRelativePath(uri), uri };
}
