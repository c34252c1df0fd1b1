/** What the client needs to know about a document without asking the server. */
import { Position, Range, workspace, type TextDocument, type Uri } from "vscode";
import { hasBeaconRoot, OPENING_LENGTH } from "../../server/src/format/detect";

/** Whether the server serves this document. BEACON XML keeps the language `xml`. */
export function isDump(document: TextDocument): boolean {
  if (isCopy(document)) return false;
  if (document.languageId === "xml") return hasBeaconRoot(openingOf(document));
  return document.languageId === "beacon";
}

/** Git opens a file's last version out of sight; serving it would list each problem twice. */
export function isCopy({ uri, isUntitled }: TextDocument): boolean {
  const isWritable = isUntitled || workspace.fs.isWritableFileSystem(uri.scheme);
  return !isWritable && !workspace.getWorkspaceFolder(uri);
}

export function openingOf(document: TextDocument): string {
  return document.getText(new Range(new Position(0, 0), document.positionAt(OPENING_LENGTH)));
}

/** The document with this URI if it is open. Unlike `openTextDocument`, this loads nothing. */
export function findDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** Whether a file holds all that the user sees, so that the server can read its bytes. */
export function isSaved(uri: Uri): boolean {
  const isFile = workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
  return isFile && !findDocument(uri)?.isDirty;
}
