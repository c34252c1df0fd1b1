/** Cells from the clipboard become link lines. */
import * as vscode from "vscode";
import type { DataTransfer, Disposable, TextDocument, Uri } from "vscode";
import { t } from "../../../server/src/basics/language";
import { isRow } from "../../../server/src/lsp/import/cells";
import type { Server } from "../server";

export async function pasteCells(server: Server, uri: Uri): Promise<void> {
  const text = await vscode.env.clipboard.readText();
  if (text.trim() === "")
    return void vscode.window.showInformationMessage(
      t("Copy the cells in your spreadsheet first."),
    );
  const line = vscode.window.activeTextEditor?.selection.active.line ?? 0;
  await server.run("beacon.server.pasteCells", { uri: uri.toString(), line, text });
}

/** What VS Code has had since 1.97. The types that we build with are older. */
interface PasteApi {
  DocumentDropOrPasteEditKind: { Text: { append(part: string): unknown } };
  DocumentPasteEdit: new (text: string, title: string, kind: unknown) => object;
  languages: {
    registerDocumentPasteEditProvider(
      language: string,
      provider: object,
      about: object,
    ): Disposable;
  };
}

/** Where the columns are unclear the cells are pasted as they are, and the quick fix asks. */
export function providePlainPaste(server: Server): Disposable[] {
  const [major = 0, minor = 0] = vscode.version.split(".").map(Number);
  if (major === 1 && minor < 97) return [];
  const api = vscode as unknown as PasteApi;
  const kind = api.DocumentDropOrPasteEditKind.Text.append("beacon");

  async function provideDocumentPasteEdits(
    { uri }: TextDocument,
    [range, ...more]: vscode.Range[],
    clipboard: DataTransfer,
  ): Promise<object[]> {
    const text = (await clipboard.get("text/plain")?.asString()) ?? "";
    const lines = text.split("\n", 20);
    const areCells = lines.filter(isRow).length > lines.filter((line) => line.trim()).length / 2;
    if (!areCells || !range?.isEmpty || more.length > 0) return [];
    const result = await server.run("beacon.server.pasteCells", {
      uri: uri.toString(),
      line: range.start.line,
      text,
      returnQuestion: true,
      returnEdits: true,
    });
    if (!result || "question" in result) return [];
    const additionalEdit = new vscode.WorkspaceEdit();
    for (const { range, newText } of result.edits ?? []) {
      const { start, end } = range;
      const place = new vscode.Range(start.line, start.character, end.line, end.character);
      additionalEdit.replace(uri, place, newText);
    }
    const edit = new api.DocumentPasteEdit("", t("Paste spreadsheet cells as links"), kind);
    return [Object.assign(edit, { additionalEdit })];
  }
  const about = { providedPasteEditKinds: [kind], pasteMimeTypes: ["text/plain"] };
  return [
    api.languages.registerDocumentPasteEditProvider("beacon", { provideDocumentPasteEdits }, about),
  ];
}
