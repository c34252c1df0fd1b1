/** Reads and writes for the server where it has no disk. No `files.*` setting touches these bytes. */
import { FileType, Uri, workspace } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { t } from "../../server/src/basics/language";
import type { FileRequests } from "../../server/src/lsp/extensions";

/** Few enough to be the arguments of a call. */
const CHUNK_LENGTH = 8192;

const HANDLERS: FileRequests = {
  async "beacon/readFile"({ uri }) {
    const bytes = await workspace.fs.readFile(Uri.parse(uri));
    let content = "";
    for (let from = 0; from < bytes.length; from += CHUNK_LENGTH)
      content += String.fromCharCode(...bytes.subarray(from, from + CHUNK_LENGTH));
    return content;
  },
  async "beacon/stampFile"({ uri }) {
    const { size, mtime } = await workspace.fs.stat(Uri.parse(uri));
    return `${size} ${mtime}`;
  },
  async "beacon/listFolder"({ uri }) {
    return (await workspace.fs.readDirectory(Uri.parse(uri)))
      .filter(([, type]) => type === FileType.Directory || type & FileType.File)
      .map(([name, type]) => ({ name, isFolder: type === FileType.Directory }));
  },
  async "beacon/writeFile"({ uri, text, overwrite }) {
    if (!overwrite && (await HANDLERS["beacon/stampFile"]({ uri }).catch(() => false)))
      throw new Error(t("A file of the result's name has appeared meanwhile. Try again."));
    await workspace.fs.writeFile(Uri.parse(uri), new TextEncoder().encode(text));
  },
};

export function serveFiles(client: BaseLanguageClient): void {
  for (const method of Object.keys(HANDLERS) as (keyof FileRequests)[])
    client.onRequest<unknown, void>(method, (params: never) => HANDLERS[method](params));
}
