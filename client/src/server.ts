import { commands } from "vscode";
import {
  type BaseLanguageClient,
  type LanguageClientOptions,
  type StaticFeature,
} from "vscode-languageclient";
import type { Argument, CommandName, Result } from "../../server/src/lsp/commands";
import type { Experimental } from "../../server/src/lsp/extensions";
import { serveFiles } from "./files";
import { createMiddleware } from "./middleware";
import { textOnlyFormatting } from "./text-formatting";

/** What differs between the Node host and the web host. */
export type CreateClient = (
  id: string,
  name: string,
  options: LanguageClientOptions,
) => BaseLanguageClient;

const EXPERIMENTAL: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { beaconFiles: true, beaconQuestions: true } satisfies Experimental;
  },
  initialize() {},
  getState: () => ({ kind: "static" }),
  clear() {},
};

/** The language server, started when it is first needed. */
export class Server {
  private client: BaseLanguageClient | undefined;

  constructor(private readonly create: CreateClient) {}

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

  private createClient(): BaseLanguageClient {
    const client: BaseLanguageClient = this.create("beacon", "BEACON", {
      documentSelector: [{ language: "beacon" }, { language: "xml" }],
      synchronize: { configurationSection: "beacon" },
      middleware: createMiddleware(() => client),
    });
    client.registerFeature(textOnlyFormatting(client));
    client.registerFeature(EXPERIMENTAL);
    serveFiles(client);
    return client;
  }
}
