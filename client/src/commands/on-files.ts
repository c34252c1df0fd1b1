import { commands, TabInputText, Uri, window, type Disposable } from "vscode";
import { findDocument } from "../documents";

const SAVE_FIRST = "Save this file first: at its size, it can only be read from disk.";

/** A command for the explorer's selection, a title menu's file, or else the active file. */
export function onFiles(command: string, run: (uri: Uri) => Promise<unknown>): Disposable {
  return commands.registerCommand(command, async (clicked: unknown, selection: unknown) => {
    const given: unknown[] = Array.isArray(selection) ? selection : [clicked ?? activeUri()];
    const uris = given.filter((item) => item instanceof Uri);
    if (uris.length === 0) void window.showInformationMessage("Open a file first.");
    for (const uri of uris) {
      if (hasUnreachableEdits(uri)) void window.showWarningMessage(SAVE_FIRST);
      else await run(uri);
    }
  });
}

/** A file above 50 MB has a tab, but extensions get no editor for it. */
function activeUri(): Uri | undefined {
  const input = window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof TabInputText ? input.uri : window.activeTextEditor?.document.uri;
}

function hasUnreachableEdits(uri: Uri): boolean {
  const edited = window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input, isDirty }) => (isDirty && input instanceof TabInputText ? [input.uri] : []));
  return edited.map(String).includes(uri.toString()) && !findDocument(uri);
}
