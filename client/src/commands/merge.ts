import { TabInputText, Uri, window, workspace } from "vscode";
import { t, tn } from "../../../server/src/basics/language";
import { findDocument, isDump } from "../documents";
import { withoutLinks } from "../plain-text";
import type { Server } from "../server";
import { pickFormat } from "./convert";
import { choiceOf, dumpChoices } from "./workspace-dumps";

/** Merges the explorer's selection. Where that is one file or none, the user picks the dumps. */
export async function merge(server: Server, selection: unknown[]): Promise<void> {
  const selected = selection.filter((item) => item instanceof Uri);
  const uris = selected.length > 1 ? selected : await pickDumps(server, selected[0]);
  const [uri, ...others] = uris.map(String);
  if (!uri) return;
  const unsaved = uris.find(hasEditsUnknownToServer);
  if (unsaved) {
    const name = withoutLinks(workspace.asRelativePath(unsaved));
    return void window.showWarningMessage(
      t("Save {0} first: it can only be merged from disk.", name),
    );
  }
  const to = await pickFormat(
    tn(uris.length, "Merge {0} file into which format?", "Merge {0} files into which format?"),
  );
  if (to) await server.run("beacon.server.merge", { uri, others, to });
}

async function pickDumps(server: Server, selected: Uri | undefined): Promise<Uri[]> {
  const dumps = await dumpChoices(server);
  const isSelected = (uri: Uri): boolean => uri.toString() === selected?.toString();
  if (selected && !dumps.some(({ uri }) => isSelected(uri))) dumps.unshift(choiceOf(selected));
  if (dumps.length === 0)
    void window.showInformationMessage(t("Open a folder that holds the dumps to merge first."));
  const choices = dumps.map((dump) => ({ ...dump, picked: isSelected(dump.uri) }));
  const options = { placeHolder: t("Merge which dumps?"), canPickMany: true } as const;
  const picked = dumps.length > 0 ? await window.showQuickPick(choices, options) : [];
  return picked?.map(({ uri }) => uri) ?? [];
}

/** The server is told of the edits in dumps alone, and only up to the size that extensions get. */
function hasEditsUnknownToServer(uri: Uri): boolean {
  const document = findDocument(uri);
  if (document) return document.isDirty && !isDump(document);
  return window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(
      ({ input, isDirty }) =>
        isDirty && input instanceof TabInputText && String(input.uri) === String(uri),
    );
}
