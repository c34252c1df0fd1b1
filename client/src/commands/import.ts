import type { Disposable, Uri } from "vscode";
import type { Server } from "../server";
import { textUnknownToServer } from "./convert";
import { onFiles } from "./on-files";
import { pasteCells, providePlainPaste } from "./paste";
import { findSource } from "./source-file";

/** The middleware asks the questions that these commands bring up. */
export function registerImport(server: Server): Disposable[] {
  const importFile = async (uri: Uri): Promise<unknown> =>
    server.run("beacon.server.import", {
      uri: uri.toString(),
      text: await textUnknownToServer(uri),
    });
  return [
    onFiles("beacon.import", importFile, findSource),
    onFiles("beacon.update", (uri) => server.run("beacon.server.update", { uri: uri.toString() })),
    onFiles("beacon.pasteCells", (uri) => pasteCells(server, uri)),
    ...providePlainPaste(server),
  ];
}
