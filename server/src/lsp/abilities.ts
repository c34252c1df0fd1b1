import type { ClientCapabilities } from "vscode-languageserver";
import { MARKDOWN, PLAIN_TEXT, type Markup } from "../features/markup";

/** What the client can do. The server has a fallback for each thing that it cannot. */
export interface Abilities {
  markup: Markup;
  snippets: boolean;
  nestedSymbols: boolean;
  resolvesEdits: boolean;
  appliesEdits: boolean;
  versionedEdits: boolean;
  createsFiles: boolean;
  showsDocuments: boolean;
  givesSettings: boolean;
  registersForSettings: boolean;
  refreshesHints: boolean;
  refreshesTokens: boolean;
  asksForTokenRanges: boolean;
}

export function abilitiesOf({
  textDocument,
  workspace,
  window,
}: ClientCapabilities = {}): Abilities {
  const appliesEdits = workspace?.applyEdit === true;
  return {
    markup: textDocument?.hover?.contentFormat?.includes("markdown") ? MARKDOWN : PLAIN_TEXT,
    snippets: textDocument?.completion?.completionItem?.snippetSupport === true,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    resolvesEdits: textDocument?.codeAction?.resolveSupport?.properties?.includes("edit") === true,
    appliesEdits,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    createsFiles:
      appliesEdits && workspace.workspaceEdit?.resourceOperations?.includes("create") === true,
    showsDocuments: window?.showDocument?.support === true,
    givesSettings: workspace?.configuration === true,
    registersForSettings: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    refreshesHints: workspace?.inlayHint?.refreshSupport === true,
    asksForTokenRanges: Boolean(textDocument?.semanticTokens?.requests?.range),
    refreshesTokens: workspace?.semanticTokens?.refreshSupport === true,
  };
}
