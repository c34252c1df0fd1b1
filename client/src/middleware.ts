import { commands, CompletionItemKind, Uri, type TextDocument } from "vscode";
import {
  WorkDoneProgressCancelNotification,
  type BaseLanguageClient,
  type Middleware,
} from "vscode-languageclient";
import type { Argument, CommandName } from "../../server/src/lsp/commands";
import { isAsking, runAsking } from "./commands/questions";
import { mayUseNetwork } from "./commands/probe";
import { isCopy } from "./documents";
import { readAsUtf8, reopenAsUtf8 } from "./encoding";
import { exactLinks } from "./links";
import { ProgressNotifications } from "./progress";

/** LSP cannot say that a field's values should be offered once its name is chosen. */
const SUGGEST_VALUES = {
  title: "Suggest values",
  command: "editor.action.triggerSuggest",
  arguments: [{ auto: true }],
};

/** The commands that the user does not wait for. */
const IN_BACKGROUND: string[] = [
  "beacon.server.summary",
  "beacon.server.preview",
  "beacon.server.isDump",
] satisfies CommandName[];

export function createMiddleware(client: () => BaseLanguageClient): Middleware {
  const progress = new ProgressNotifications((token) => {
    void client().sendNotification(WorkDoneProgressCancelNotification.type, { token });
  });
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

    provideDocumentLinks: (document, token) => exactLinks(client(), document, token),

    handleWorkDoneProgress(token, step, next) {
      if (!progress.show(token, step)) next(token, step);
    },

    // A result would otherwise open in a preview tab, which the next file takes over.
    window: {
      async showDocument({ uri }) {
        // That fails for an untitled or very large document, which can be shown all the same.
        await readAsUtf8(Uri.parse(uri)).catch(() => {});
        await commands.executeCommand("vscode.open", Uri.parse(uri), { preview: false });
        return { success: true };
      },
    },

    // Here and not in our commands, since code actions run the server's commands directly.
    async executeCommand(command, args, next) {
      if (command === "beacon.server.probe" && !mayUseNetwork()) return null;
      const run = async (given = args): Promise<unknown> => (await next(command, given)) as unknown;
      if (isAsking(command, args[0]))
        return runAsking(command, args[0], (argument) => progress.during(() => run([argument])));
      const result = await (IN_BACKGROUND.includes(command) ? run() : progress.during(run));
      if (command === "beacon.server.saveAsUtf8" && result)
        await reopenAsUtf8(Uri.parse((args[0] as Argument<typeof command>).uri));
      return result;
    },
  };
}

async function unlessCopy(document: TextDocument, send: () => Promise<void>): Promise<void> {
  if (!isCopy(document)) await send();
}
