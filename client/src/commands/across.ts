import { commands, type Disposable } from "vscode";
import type { Server } from "../server";
import { compare } from "./compare";
import { merge } from "./merge";
import { onFiles } from "./on-files";
import { Reports } from "./reports";

export function registerAcross(server: Server): Disposable[] {
  const reports = new Reports();
  return [
    reports,
    onFiles("beacon.compare", (uri) => compare(server, reports, uri)),
    commands.registerCommand("beacon.merge", (clicked: unknown, selection: unknown) =>
      merge(server, Array.isArray(selection) ? selection : [clicked]),
    ),
  ];
}
