import { env, type ExtensionContext } from "vscode";
import { useLanguage } from "../../server/src/basics/language";
import { ActiveDump } from "./active-dump";
import { registerCommands } from "./commands/register";
import { detectDumps } from "./detection";
import { offerToCheckLargeDumps } from "./large-dumps";
import { Server, type CreateClient } from "./server";
import { showStatus } from "./status";

/** VS Code offers no other way to see that a server was not started. */
export interface Exports {
  isServerStarted(): boolean;
}

let server: Server | undefined;

/** Runs for every plain-text and XML file, so it only listens: the first dump starts the server. */
export function activateWith(context: ExtensionContext, createClient: CreateClient): Exports {
  useLanguage(env.language);
  server = new Server(createClient);
  const active = new ActiveDump();
  context.subscriptions.push(
    active,
    ...detectDumps(server),
    ...offerToCheckLargeDumps(server),
    ...showStatus(server, active),
    ...registerCommands(server, active, context.extensionUri),
  );
  return { isServerStarted: () => server?.isStarted ?? false };
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
