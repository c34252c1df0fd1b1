import type { ClientCapabilities } from "vscode-languageserver";
import { MARKDOWN, PLAIN_TEXT, type Markup } from "../features/markup";
import type { Experimental } from "./extensions";

/** What the client can do. The server has a fallback for each thing that it cannot. */
export interface Abilities {
  markup: Markup;
  snippets: boolean;
  nestedSymbols: boolean;
  takesActionLiterals: boolean;
  resolvesEdits: boolean;
  appliesEdits: boolean;
  versionedEdits: boolean;
  createsFiles: boolean;
  showsDocuments: boolean;
  givesSettings: boolean;
  registersForSettings: boolean;
  watchesFiles: boolean;
  tellsOfFolders: boolean;
  refreshesHints: boolean;
  refreshesTokens: boolean;
  asksForTokenRanges: boolean;
  showsProgress: boolean;
  reachesFiles: boolean;
  takesQuestions: boolean;
}

export function abilitiesOf({
  textDocument,
  workspace,
  window,
  experimental,
}: ClientCapabilities = {}): Abilities {
  const appliesEdits = workspace?.applyEdit === true;
  const ours = experimental as Experimental | undefined;
  // The formats come in the order of the client's preference.
  const format = textDocument?.hover?.contentFormat?.find((kind) =>
    ["markdown", "plaintext"].includes(kind),
  );
  return {
    markup: format === "markdown" ? MARKDOWN : PLAIN_TEXT,
    snippets: textDocument?.completion?.completionItem?.snippetSupport === true,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    takesActionLiterals: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    resolvesEdits: textDocument?.codeAction?.resolveSupport?.properties?.includes("edit") === true,
    appliesEdits,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    createsFiles:
      appliesEdits && workspace.workspaceEdit?.resourceOperations?.includes("create") === true,
    showsDocuments: window?.showDocument?.support === true,
    givesSettings: workspace?.configuration === true,
    registersForSettings: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    tellsOfFolders: workspace?.workspaceFolders === true,
    refreshesHints: workspace?.inlayHint?.refreshSupport === true,
    asksForTokenRanges: Boolean(textDocument?.semanticTokens?.requests?.range),
    refreshesTokens: workspace?.semanticTokens?.refreshSupport === true,
    showsProgress: window?.workDoneProgress === true,
    reachesFiles: ours?.beaconFiles === true,
    takesQuestions: ours?.beaconQuestions === true,
  };
}
