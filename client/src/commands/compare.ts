import { extensions, Uri, window, workspace, type QuickPickItem } from "vscode";
import { printable } from "../../../server/src/basics/wording";
import { findDocument } from "../documents";
import type { Server } from "../server";
import type { Reports } from "./reports";
import { choiceOf, dumpChoices, type FileChoice } from "./workspace-dumps";

const OTHER_FILE: QuickPickItem = { label: "Another file…" };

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
  const heading = `Old: ${printable(old.label)}\nNew: ${printable(choiceOf(uri).label)}`;
  await reports.show(`${uri.path.split("/").at(-1)}.diff`, `${heading}\n\n${compared.report}`);
}

async function pickOld(server: Server, uri: Uri): Promise<FileChoice | undefined> {
  const placeHolder = `Compare ${workspace.asRelativePath(uri)} with which earlier edition?`;
  const picked = await window.showQuickPick(choicesFor(server, uri), { placeHolder });
  if (picked !== OTHER_FILE) return picked as FileChoice | undefined;
  const defaultUri = uri.scheme === "untitled" ? undefined : Uri.joinPath(uri, "..");
  const [file] = (await window.showOpenDialog({ defaultUri, openLabel: "Compare" })) ?? [];
  return file && choiceOf(file);
}

async function choicesFor(server: Server, uri: Uri): Promise<QuickPickItem[]> {
  const [committed, dumps] = await Promise.all([committedVersion(uri), dumpChoices(server)]);
  const document = findDocument(uri);
  return [
    ...(document?.isDirty && !document.isUntitled ? [{ label: "The saved version", uri }] : []),
    ...(committed ? [{ label: "The committed version", uri: committed }] : []),
    OTHER_FILE,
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
