import type { Disposable } from "vscode";
import type { Server } from "../server";

export function registerAcross(_server: Server): Disposable[] {
  return [];
}
