/** The language server, on any connection. */
import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  WorkDoneProgressCancelNotification,
  type ServerCapabilities,
} from "vscode-languageserver";
import { name, version } from "../../../package.json";
import { useLanguage } from "../basics/language";
import { LEGEND } from "../features/semantic-tokens";
import { abilitiesOf } from "./abilities";
import { provideActions } from "./actions";
import { Documents } from "./documents";
import type { Host } from "./host";
import { connectInOrder, type Connect } from "./lifecycle";
import { provideFeatures } from "./requests";
import { provideCommands } from "./run-command";
import { Session } from "./session";
import { settingsOf } from "./settings";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: { triggerCharacters: ["#", ":", " ", "{", '"', "<"] },
  hoverProvider: true,
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Source, CodeActionKind.SourceFixAll],
    resolveProvider: true,
  },
  inlayHintProvider: true,
  documentLinkProvider: {},
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  referencesProvider: true,
  workspaceSymbolProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  documentHighlightProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
};

export function serve(connect: Connect, host: Host): void {
  const connection = connectInOrder(connect);
  const session = new Session(connection, host);
  const documents = new Documents(session);
  provideFeatures(session, documents);
  provideActions(session, documents);
  const commands = provideCommands(session, documents);
  const given: { initial?: unknown; pushed?: unknown; pulled?: unknown } = {};

  connection.onInitialize((params) => {
    const { capabilities, workspaceFolders, rootUri, locale } = params;
    useLanguage(locale);
    session.files.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    session.abilities = abilitiesOf(capabilities);
    session.files.hasClient = session.abilities.reachesFiles;
    session.settings = settingsOf((given.initial = params.initializationOptions as unknown));
    // This takes the place of the library's handler, which knows only the server's own tokens.
    connection.onNotification(WorkDoneProgressCancelNotification.type, ({ token }) =>
      session.cancellations.get(token)?.(),
    );
    return {
      capabilities: {
        ...CAPABILITIES,
        executeCommandProvider: { commands, workDoneProgress: true },
      },
      serverInfo: { name, version },
    };
  });
  connection.onInitialized(() => {
    if (session.abilities.registersForSettings) {
      session.inBackground(
        connection.client.register(DidChangeConfigurationNotification.type, { section: "beacon" }),
      );
    }
    if (session.abilities.tellsOfFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = session.files.folders.filter((one) => !removed.some(({ uri }) => uri === one));
        session.files.folders = [...kept, ...added.map(({ uri }) => uri)];
      });
    }
    session.inBackground((session.settingsUpdate = updateSettings()));
  });
  connection.onDidChangeConfiguration(({ settings }) =>
    session.inBackground((session.settingsUpdate = updateSettings(settings))),
  );
  connection.onShutdown(() => session.files.stopWatching());
  connection.listen();

  /** Clients push their settings, or have them pulled, or both. A push of `null` only says to pull. */
  async function updateSettings(pushed?: unknown): Promise<void> {
    const { abilities } = session;
    given.pushed = pushed ?? given.pushed;
    if (abilities.givesSettings)
      given.pulled = await connection.workspace
        .getConfiguration("beacon")
        .catch(() => given.pulled);
    const settings = settingsOf(given.initial, given.pushed, given.pulled);
    if (JSON.stringify(settings) === JSON.stringify(session.settings)) return;
    session.settings = settings;
    documents.checkAll();
    if (abilities.refreshesHints) session.inBackground(connection.languages.inlayHint.refresh());
    if (abilities.refreshesTokens)
      session.inBackground(connection.languages.semanticTokens.refresh());
  }
}
