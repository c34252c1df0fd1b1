/** Makes the file for a conversion's result, under a name that is still free. */
import type { Format } from "../convert/formats";
import { insertion, lineStart } from "../format/position";
import { Refusal } from "../basics/refusal";
import type { Documents } from "./documents";
import { folderOf, resultUris } from "./names";
import type { Session } from "./session";

/** How often a name is tried that only the client knows to be free or not. */
const MOST_TRIES = 20;

export class NewFiles {
  /** Nobody can be asked whether an untitled document exists, so the ones made here are remembered. */
  private readonly untitled = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
  ) {}

  /** Gives the new file's URI. A long text is not sent through the client, if the server can write it. */
  async create(
    beside: string,
    format: Format,
    text: AsyncIterable<string>,
    isLong: boolean,
  ): Promise<string> {
    const { disk } = this.session.host;
    const { createsFiles, showsDocuments } = this.session.abilities;
    const isOnDisk = beside.startsWith("file:") && disk?.has(folderOf(beside)) === true;
    // A client that cannot show the new document would leave it unsaved, and out of sight.
    if (createsFiles && (!isOnDisk || (showsDocuments && !isLong))) {
      return this.createByClient(this.freeUris(beside, format), text, isOnDisk ? 1 : MOST_TRIES);
    }
    if (!disk) throw new Refusal("Neither the editor nor the server can create a file here.");
    const [uri] = this.freeUris(
      beside,
      format,
      isOnDisk ? undefined : await disk.makeTemporaryFolder(),
    );
    await disk.create(uri!, text);
    return uri!;
  }

  private async createByClient(
    uris: Iterable<string>,
    chunks: AsyncIterable<string>,
    tries: number,
  ): Promise<string> {
    let text = "";
    for await (const chunk of chunks) text += chunk;
    for (const uri of uris) {
      const { applied } = await this.session.connection.workspace.applyEdit({
        documentChanges: [
          { kind: "create", uri, options: { overwrite: false, ignoreIfExists: false } },
          { textDocument: { uri, version: null }, edits: [insertion(lineStart(0), text)] },
        ],
      });
      if (applied && uri.startsWith("untitled:")) this.untitled.add(uri);
      if (applied) return uri;
      if (--tries === 0) break;
    }
    throw new Refusal("The editor did not create the new file.");
  }

  private *freeUris(beside: string, format: Format, folder?: string): Generator<string> {
    for (const uri of resultUris(beside, format, folder)) {
      const isOpen = uri === beside || this.documents.get(uri) || this.untitled.has(uri);
      if (!isOpen && !(uri.startsWith("file:") && this.session.host.disk?.has(uri))) yield uri;
    }
  }
}
