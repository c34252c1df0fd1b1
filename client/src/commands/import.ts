import type { Disposable } from "vscode";
import type { Server } from "../server";
import { convert } from "./convert";
import { onFiles } from "./on-files";

export function registerImport(server: Server): Disposable[] {
  return [onFiles("beacon.import", (uri) => convert(server, uri, "beacon"))];
}
