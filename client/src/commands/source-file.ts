/** Finds the table, workbook or register that links are taken from. */
import { Uri, window, workspace } from "vscode";
import { t } from "../../../server/src/basics/language";
import { findDocument } from "../documents";
import { activeUri } from "./on-files";

/** Those of the server's `INPUT_FORMATS`, whose readers are not to be bundled with the client. */
const ENDINGS = "xlsx ods xls csv tsv tab txt xml tei json srj jsonl ndjson ttl nt gz".split(" ");

/** The active file if it can be a source, or else one that the user picks. */
export async function findSource(): Promise<Uri | undefined> {
  const uri = activeUri();
  return uri && isSource(uri) ? uri : pickSource(t("Import"), uri);
}

function isSource(uri: Uri): boolean {
  const document = findDocument(uri);
  if (document?.languageId === "beacon") return false;
  if (document?.isUntitled) return document.getText().trim() !== "";
  return ENDINGS.some((ending) => uri.path.toLowerCase().endsWith(`.${ending}`));
}

export async function pickSource(title: string, near: Uri | undefined): Promise<Uri | undefined> {
  const hasFolder = near && workspace.fs.isWritableFileSystem(near.scheme) !== undefined;
  const picked = await window.showOpenDialog({
    title,
    defaultUri: hasFolder ? Uri.joinPath(near, "..") : workspace.workspaceFolders?.[0]?.uri,
    filters: { [t("Tables, workbooks and registers")]: ENDINGS, [t("All files")]: ["*"] },
  });
  return picked?.[0];
}
