/** The entry for VS Code for the Web: the server is a worker. */
import { Uri, type ExtensionContext } from "vscode";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from "vscode-languageclient/browser";
import { activateWith, type Exports } from "./extension";

export { deactivate } from "./extension";

export function activate(context: ExtensionContext): Exports {
  const script = Uri.joinPath(context.extensionUri, "dist/web/server.js").toString(true);
  // A function, so that a restart gets a new worker.
  const server = (): Promise<MessageTransports> => {
    const worker = new Worker(script);
    const reader = new BrowserMessageReader(worker);
    return Promise.resolve({ reader, writer: new BrowserMessageWriter(worker) });
  };
  return activateWith(
    context,
    (id, name, options) => new LanguageClient(id, name, server, options),
  );
}
