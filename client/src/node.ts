/** The entry for the desktop and remote hosts: the server is the command line's `beacon lsp`. */
import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { activateWith, type Exports } from "./extension";

export { deactivate } from "./extension";

export function activate(context: ExtensionContext): Exports {
  const module = context.asAbsolutePath("dist/beacon.js");
  const server = { module, args: ["lsp"], transport: TransportKind.stdio };
  return activateWith(
    context,
    (id, name, options) => new LanguageClient(id, name, server, options),
  );
}
