import { Uri, type TextDocument } from "vscode";
import type { Middleware, ProgressToken } from "vscode-languageclient";
import type { Result } from "../../server/src/lsp/commands";
import { findDocument, isCopy } from "./documents";
import { ProgressNotifications } from "./progress";

/** Sees every command, also those that code actions send to the server directly. */
export function createMiddleware(cancel: (token: ProgressToken) => void): Middleware {
  const progress = new ProgressNotifications(cancel);
  return {
    didOpen: (document, next) => unlessCopy(document, () => next(document)),
    didChange: (event, next) => unlessCopy(event.document, () => next(event)),
    didClose: (document, next) => unlessCopy(document, () => next(document)),

    handleWorkDoneProgress(token, step, next) {
      if (!progress.show(token, step)) next(token, step);
    },

    async executeCommand(command, args, next) {
      const run = async (): Promise<unknown> => (await next(command, args)) as unknown;
      if (command === "beacon.server.check") return progress.during(run);
      if (command !== "beacon.server.convert") return run();
      const made = (await progress.during(run)) as Result<typeof command>;
      if (made) await save(Uri.parse(made.uri));
      return made;
    },
  };
}

async function unlessCopy(document: TextDocument, send: () => Promise<void>): Promise<void> {
  if (!isCopy(document)) await send();
}

/** A workspace edit creates an empty file and leaves its text unsaved in the editor. */
async function save(uri: Uri): Promise<void> {
  const document = findDocument(uri);
  if (document?.isDirty && !document.isUntitled) await document.save();
}
