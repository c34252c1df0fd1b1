/** Nearly all dumps end in .txt, and in VS Code a first line never wins against an ending. */
import { languages, workspace, type Disposable, type TextDocument } from "vscode";
import { hasBeaconHeader, OPENING_LENGTH } from "../../server/src/format/detect";
import { isDump, openingOf } from "./documents";
import type { Server } from "./server";

/** Gives plain text with a header the language `beacon`, and starts the server for any dump. */
export function detectDumps(server: Server): Disposable[] {
  const languageWasChosen = new WeakSet<TextDocument>();

  function inspect(document: TextDocument): void {
    if (isDump(document)) {
      void server.start();
    } else if (!languageWasChosen.has(document) && isUnrecognised(document)) {
      void languages.setTextDocumentLanguage(document, "beacon");
    }
  }

  workspace.textDocuments.forEach(inspect);
  return [
    workspace.onDidOpenTextDocument(inspect),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.some((change) => change.rangeOffset < OPENING_LENGTH)) inspect(document);
    }),
    // A change of language closes the document and opens the same object again.
    workspace.onDidCloseTextDocument((document) => languageWasChosen.add(document)),
    workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration("beacon.detect")) workspace.textDocuments.forEach(inspect);
    }),
  ];
}

function isUnrecognised(document: TextDocument): boolean {
  return (
    document.languageId === "plaintext" &&
    hasBeaconHeader(openingOf(document)) &&
    workspace.getConfiguration("beacon").get("detect", true) &&
    !isAssociated(document)
  );
}

/** Whether the user's `files.associations` name this file's language. */
function isAssociated(document: TextDocument): boolean {
  const globs = Object.keys(workspace.getConfiguration("files").get("associations", {}));
  const filters = globs.map((glob) => ({ pattern: glob.includes("/") ? glob : `**/${glob}` }));
  return languages.match(filters, document) > 0;
}
