import { commands, type Disposable, type Uri } from "vscode";
import type { ActiveDump } from "../active-dump";
import { previewCommand } from "../preview/open";
import type { Server } from "../server";
import { registerAcross } from "./across";
import { check } from "./check";
import { convert, FORMATS, pickAndConvert } from "./convert";
import { fixAll } from "./fix-all";
import { registerImport } from "./import";
import { newFile } from "./new-file";
import { onFiles } from "./on-files";
import { probe } from "./probe";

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
    onFiles("beacon.probe", (uri) => probe(server, uri)),
    ...registerImport(server),
    ...registerAcross(server),
    onFiles("beacon.convertTo", (uri) => pickAndConvert(server, uri)),
    ...FORMATS.map(({ command, name }) => onFiles(command, (uri) => convert(server, uri, name))),
  ];
}
