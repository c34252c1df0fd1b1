/** The language server, in a worker of this page. */
import { LSPClient } from "@codemirror/lsp-client";
import type {
  ApplyWorkspaceEditParams,
  ClientCapabilities,
  PublishDiagnosticsParams,
  ShowMessageParams,
  WorkspaceEdit,
} from "vscode-languageserver";
import { t } from "../server/src/basics/language";
import type { Argument, CommandName, Result } from "../server/src/lsp/commands";
import type { Experimental } from "../server/src/lsp/extensions";
import type { Answers, Asked } from "../server/src/lsp/import/questions";
import { FILE_REQUESTS } from "./files";
import { tell } from "./notice";
import { ask } from "./questions";
import { workerTransport } from "./transport";

/** What the server needs of the open dump. */
export interface Listener {
  onDiagnostics(params: PublishDiagnosticsParams): void;
  applyEdit(edit: WorkspaceEdit): boolean;
}

const CAPABILITIES: ClientCapabilities = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    publishDiagnostics: { versionSupport: true },
  },
  experimental: { beaconFiles: true } satisfies Experimental,
};

/** A large file on a slow machine takes its time, and there is no connection that could break. */
const TIMEOUT_MS = 24 * 60 * 60 * 1000;

export class Server {
  listener: Listener | undefined;
  readonly client = new LSPClient({
    timeout: TIMEOUT_MS,
    extensions: [{ clientCapabilities: CAPABILITIES }],
    notificationHandlers: {
      "textDocument/publishDiagnostics": (_client, params: PublishDiagnosticsParams) => {
        this.listener?.onDiagnostics(params);
        return true;
      },
      "window/showMessage": (_client, { type, message }: ShowMessageParams) => {
        tell(message, (["error", "warning"] as const)[type - 1]);
        return true;
      },
    },
  });
  private readonly source = URL.createObjectURL(
    new Blob([SERVER_SOURCE], { type: "text/javascript" }),
  );
  private worker: Worker | undefined;
  private judged = 0;

  /** A server keeps the language that it starts in, so a change of language starts another. */
  start(): void {
    if (this.worker) this.client.disconnect();
    this.worker?.terminate();
    this.worker = new Worker(this.source);
    this.worker.addEventListener("error", () =>
      tell(t("The checker has stopped. Download your work, and load this page anew."), "error"),
    );
    this.client.connect(
      workerTransport(this.worker, {
        ...FILE_REQUESTS,
        "workspace/applyEdit": ({ edit }: ApplyWorkspaceEditParams) => ({
          applied: this.listener?.applyEdit(edit) ?? false,
        }),
      }),
    );
  }

  run<Name extends CommandName>(command: Name, argument: Argument<Name>): Promise<Result<Name>> {
    return this.client.request("workspace/executeCommand", { command, arguments: [argument] });
  }

  /** The verdict on a text that is not open. */
  async judge(text: string): Promise<Result<"beacon.server.verdict">> {
    const uri = `page:/0/${++this.judged}.txt`;
    const textDocument = { uri, languageId: "beacon", version: 0, text };
    this.client.notification("textDocument/didOpen", { textDocument });
    try {
      return await this.run("beacon.server.verdict", { uri });
    } finally {
      this.client.notification("textDocument/didClose", { textDocument: { uri } });
    }
  }

  /** Runs a command until the user has answered all its questions. Gives null if one is left open. */
  async runAsking<Name extends CommandName>(
    command: Name,
    argument: Argument<Name>,
    answers: Answers = {},
  ): Promise<Exclude<Result<Name>, Asked> | null> {
    for (;;) {
      const result = await this.run(command, { ...argument, answers, returnQuestion: true });
      const question = (result as Partial<Asked> | null)?.question;
      if (!question) return result as Exclude<Result<Name>, Asked>;
      const answer = await ask(question);
      if (!answer) return null;
      answers = { ...answers, ...answer };
    }
  }
}
