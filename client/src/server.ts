import { commands, type Uri } from "vscode";
import {
  WorkDoneProgressCancelNotification,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from "vscode-languageclient";
import type { Argument, CommandName, Result } from "../../server/src/lsp/commands";
import { createMiddleware } from "./middleware";
import { textOnlyFormatting } from "./text-formatting";

/** What differs between the Node host and the web host. */
export interface Platform {
  hasDisk: boolean;
  createClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
}

/** The language server, started when it is first needed. */
export class Server {
  private client: BaseLanguageClient | undefined;

  constructor(private readonly platform: Platform) {}

  get isStarted(): boolean {
    return this.client !== undefined;
  }

  /** Resolves when the server runs, however often it is called. */
  async start(): Promise<BaseLanguageClient> {
    this.client ??= this.createClient();
    await this.client.start();
    return this.client;
  }

  async stop(): Promise<void> {
    if (this.client?.isRunning()) await this.client.stop();
  }

  /** Runs one of the server's commands, which the language client registers with VS Code. */
  async run<Name extends CommandName>(name: Name, argument: Argument<Name>): Promise<Result<Name>> {
    await this.start();
    return commands.executeCommand(name, argument);
  }

  /** Whether the server can stream this file itself, however large it is. */
  canRead(uri: Uri): boolean {
    return this.platform.hasDisk && uri.scheme === "file";
  }

  private createClient(): BaseLanguageClient {
    const middleware = createMiddleware((token) => {
      void client.sendNotification(WorkDoneProgressCancelNotification.type, { token });
    });
    const client = this.platform.createClient("beacon", "BEACON", {
      documentSelector: [{ language: "beacon" }, { language: "xml" }],
      synchronize: { configurationSection: "beacon" },
      middleware,
    });
    client.registerFeature(textOnlyFormatting(client));
    return client;
  }
}
