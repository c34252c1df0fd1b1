import { commands, TabInputText, Uri, window, type Disposable } from "vscode";
import type { ActiveDump } from "../active-dump";
import { findDocument } from "../documents";
import { previewCommand } from "../preview/open";
import type { Server } from "../server";
import { check } from "./check";
import { convert, FORMATS, pickAndConvert } from "./convert";
import { fixAll } from "./fix-all";
import { newFile } from "./new-file";

const SAVE_FIRST = "Save this file first: at its size, it can only be read from disk.";

export function registerCommands(
  server: Server,
  active: ActiveDump,
  extensionUri: Uri,
): Disposable[] {
  const edit = (action: string) => (uri: Uri) =>
    server.run("beacon.server.edit", { uri: uri.toString(), action });
  return [
    commands.registerCommand("beacon.newFile", () => newFile(server)),
    onFiles("beacon.showPreview", previewCommand(server, active, extensionUri)),
    onFiles("beacon.check", (uri) => check(server, uri)),
    onFiles("beacon.fixAll", (uri) => fixAll(server, uri)),
    onFiles("beacon.sort", edit("sort")),
    onFiles("beacon.setTimestamp", edit("timestamp")),
    onFiles("beacon.expand", edit("expand")),
    onFiles("beacon.abbreviate", edit("abbreviate")),
    onFiles("beacon.import", (uri) => convert(server, uri, "beacon")),
    onFiles("beacon.convertTo", (uri) => pickAndConvert(server, uri)),
    ...FORMATS.map(({ command, name }) => onFiles(command, (uri) => convert(server, uri, name))),
  ];
}

/** A command for the explorer's selection, a title menu's file, or else the active file. */
function onFiles(command: string, run: (uri: Uri) => Promise<unknown>): Disposable {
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
