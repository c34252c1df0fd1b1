import { commands, CompletionItemKind, Uri, type TextDocument } from "vscode";
import type { Middleware, ProgressToken } from "vscode-languageclient";
import type { Result } from "../../server/src/lsp/commands";
import { findDocument, isCopy } from "./documents";
import { ProgressNotifications } from "./progress";

/** LSP cannot say that a field's values should be offered once its name is chosen. */
const SUGGEST_VALUES = {
  title: "Suggest values",
  command: "editor.action.triggerSuggest",
  arguments: [{ auto: true }],
};

export function createMiddleware(cancel: (token: ProgressToken) => void): Middleware {
  const progress = new ProgressNotifications(cancel);
  return {
    didOpen: (document, next) => unlessCopy(document, () => next(document)),
    didChange: (event, next) => unlessCopy(event.document, () => next(event)),
    didClose: (document, next) => unlessCopy(document, () => next(document)),

    async provideCompletionItem(document, position, context, token, next) {
      const completions = await next(document, position, context, token);
      for (const item of Array.isArray(completions) ? completions : (completions?.items ?? [])) {
        if (item.kind === CompletionItemKind.Property) item.command = SUGGEST_VALUES;
      }
      return completions;
    },

    handleWorkDoneProgress(token, step, next) {
      if (!progress.show(token, step)) next(token, step);
    },

    // A result would otherwise open in a preview tab, which the next file takes over.
    window: {
      async showDocument({ uri }) {
        await commands.executeCommand("vscode.open", Uri.parse(uri), { preview: false });
        return { success: true };
      },
    },

    // Here and not in our commands, since code actions run the server's commands directly.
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
