import { commands, TabInputCustom, TabInputText, Uri, window, type Disposable } from "vscode";
import { t } from "../../../server/src/basics/language";
import { findDocument } from "../documents";

/**
 * A command for the explorer's selection, a title menu's file, or else the file that `find` gives,
 * which is the active one unless the command knows better.
 */
export function onFiles(
  command: string,
  run: (uri: Uri) => Promise<unknown>,
  find: () => Uri | undefined | Promise<Uri | undefined> = requireActive,
): Disposable {
  return commands.registerCommand(command, async (clicked: unknown, selection: unknown) => {
    const given: unknown[] = Array.isArray(selection)
      ? selection
      : [clicked instanceof Uri ? clicked : await find()];
    const uris = given.filter((item) => item instanceof Uri);
    for (const uri of uris) {
      if (hasUnreachableEdits(uri))
        void window.showWarningMessage(
          t("Save this file first: at its size, it can only be read from disk."),
        );
      else await run(uri);
    }
  });
}

function requireActive(): Uri | undefined {
  const uri = activeUri();
  if (!uri) void window.showInformationMessage(t("Open a file first."));
  return uri;
}

/** A workbook or a file above 50 MB has a tab, but extensions get no editor for it. */
export function activeUri(): Uri | undefined {
  const input = window.tabGroups.activeTabGroup.activeTab?.input;
  const isFile = input instanceof TabInputText || input instanceof TabInputCustom;
  return isFile ? input.uri : window.activeTextEditor?.document.uri;
}

function hasUnreachableEdits(uri: Uri): boolean {
  const edited = window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input, isDirty }) => (isDirty && input instanceof TabInputText ? [input.uri] : []));
  return edited.map(String).includes(uri.toString()) && !findDocument(uri);
}
