import { extensions, Uri, window, workspace, type QuickPickItem } from "vscode";
import { t } from "../../../server/src/basics/language";
import { printable } from "../../../server/src/basics/wording";
import { findDocument } from "../documents";
import type { Server } from "../server";
import type { Reports } from "./reports";
import { choiceOf, dumpChoices, type FileChoice } from "./workspace-dumps";

/** What is used of the API of VS Code's Git extension. */
interface Git {
  getAPI(version: 1): { getRepository(uri: Uri): unknown; toGitUri(uri: Uri, ref: string): Uri };
}

export async function compare(server: Server, reports: Reports, uri: Uri): Promise<void> {
  const old = await pickOld(server, uri);
  if (!old) return;
  const argument = { uri: uri.toString(), old: old.uri.toString() };
  const compared = await server.run("beacon.server.compare", argument);
  if (!compared) return;
  const heading = [
    t("Old: {0}", printable(old.label)),
    t("New: {0}", printable(choiceOf(uri).label)),
  ].join("\n");
  await reports.show(`${uri.path.split("/").at(-1)}.diff`, `${heading}\n\n${compared.report}`);
}

async function pickOld(server: Server, uri: Uri): Promise<FileChoice | undefined> {
  const placeHolder = t("Compare {0} with which earlier edition?", workspace.asRelativePath(uri));
  const picked = await window.showQuickPick(choicesFor(server, uri), { placeHolder });
  if (!picked || "uri" in picked) return picked as FileChoice | undefined;
  const defaultUri = uri.scheme === "untitled" ? undefined : Uri.joinPath(uri, "..");
  const [file] = (await window.showOpenDialog({ defaultUri, openLabel: t("Compare") })) ?? [];
  return file && choiceOf(file);
}

async function choicesFor(server: Server, uri: Uri): Promise<QuickPickItem[]> {
  const [committed, dumps] = await Promise.all([committedVersion(uri), dumpChoices(server)]);
  const document = findDocument(uri);
  return [
    ...(document?.isDirty && !document.isUntitled ? [{ label: t("The saved version"), uri }] : []),
    ...(committed ? [{ label: t("The committed version"), uri: committed }] : []),
    { label: t("Another file…") },
    ...dumps.filter((dump) => dump.uri.toString() !== uri.toString()),
  ];
}

/** There is none if Git is turned off, or has never committed the file. */
async function committedVersion(uri: Uri): Promise<Uri | undefined> {
  try {
    const git = (await extensions.getExtension<Git>("vscode.git")?.activate())?.getAPI(1);
    const committed = git?.getRepository(uri) ? git.toGitUri(uri, "HEAD") : undefined;
    return committed && (await workspace.fs.stat(committed)).size > 0 ? committed : undefined;
  } catch {
    return undefined;
  }
}
