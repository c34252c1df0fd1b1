/** The command that converts a document and shows the result. */
import { MessageType } from "vscode-languageserver";
import { formatNamed, type Format } from "../convert/formats";
import { Conversion } from "../features/conversion";
import { TextBuffer } from "../format/editing/buffer";
import { insertion, lineStart } from "../format/position";
import { Refusal } from "../format/refusal";
import type { Argument, Result } from "./commands";
import type { Documents } from "./documents";
import { diskInput, textInput } from "./inputs";
import { fileNameOf, folderOf, resultUris } from "./names";
import type { Session } from "./session";
import { Task, type TaskOptions } from "./task";

/** The result of a longer text is not sent through the client, if the server can write it. */
const LONGEST_FOR_CLIENT = 2_000_000;
/** A longer result is not opened unasked. */
const LONGEST_SHOWN = 50_000_000;
/** How often a name is tried that only the client knows to be free or not. */
const MOST_TRIES = 20;

export class Converter {
  /** An untitled document cannot be asked for, so the ones made here are remembered. */
  private readonly untitled = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
  ) {}

  async convert(
    { uri, to, text }: Argument<"beacon.server.convert">,
    request: Omit<TaskOptions, "title">,
  ): Promise<Result<"beacon.server.convert">> {
    const { session } = this;
    const { settings, abilities, host, connection } = session;
    const format = formatNamed(to);
    const chunks = (
      this.documents.get(uri)?.document.text ??
      (text === undefined ? undefined : new TextBuffer(text))
    )?.chunks;
    const isShort =
      chunks !== undefined &&
      chunks.reduce((sum, chunk) => sum + chunk.length, 0) <= LONGEST_FOR_CLIENT;
    const isOnDisk = this.isOnDisk(uri);
    const title = `Converting ${fileNameOf(uri)} to ${format.title}`;

    const made = await Task.run(session, { ...request, title }, async (task) => {
      const input = chunks ? textInput(uri, chunks, task) : diskInput(uri, host, task);
      const conversion = new Conversion(input, {
        ...settings.convert,
        dialect: settings.dialect,
        to,
      });
      let length = 0;
      async function* output(): AsyncGenerator<string> {
        for await (const chunk of conversion.output()) {
          length += chunk.length;
          yield chunk;
        }
      }
      // A client that cannot show the new document would leave it unsaved, and out of sight.
      const byClient =
        abilities.createsFiles && (!isOnDisk || (isShort && abilities.showsDocuments));
      try {
        const result = await (byClient
          ? this.createByClient(uri, format, output())
          : this.createOnDisk(uri, format, output()));
        return { result, length, notes: conversion.notes };
      } catch (error) {
        const losses = conversion.notes.filter((note) => note.isLoss);
        if (error instanceof Refusal)
          error.message += losses.map((note) => ` ${note.message}`).join("");
        throw error;
      }
    });
    if (!made) return null;

    const { result, length, notes } = made;
    const shows = abilities.showsDocuments && length <= LONGEST_SHOWN;
    const isShown =
      shows && (await connection.window.showDocument({ uri: result, takeFocus: true })).success;
    if (!isShown || notes.length > 0) {
      const place =
        folderOf(result) === folderOf(uri) ? fileNameOf(result) : decodeURIComponent(result);
      const type = notes.some((note) => note.isLoss) ? MessageType.Warning : MessageType.Info;
      const about = notes.map((note) => ` ${note.message}`).join("");
      // A notification shows only its start, so what is new to the user comes first.
      session.show(type, isShown ? `${fileNameOf(uri)}:${about}` : `Made ${place}.${about}`);
    }
    return { uri: result };
  }

  private async createByClient(
    uri: string,
    format: Format,
    output: AsyncIterable<string>,
  ): Promise<string> {
    let text = "";
    for await (const chunk of output) text += chunk;
    for (const result of this.freeUris(uri, format).slice(0, MOST_TRIES)) {
      const { applied } = await this.session.connection.workspace.applyEdit({
        label: `Convert to ${format.title}`,
        edit: {
          documentChanges: [
            { kind: "create", uri: result, options: { overwrite: false, ignoreIfExists: false } },
            {
              textDocument: { uri: result, version: null },
              edits: [insertion(lineStart(0), text)],
            },
          ],
        },
      });
      if (applied && result.startsWith("untitled:")) this.untitled.add(result);
      if (applied) return result;
      // Where the name was known to be free, another name will not help.
      if (this.session.host.disk && result.startsWith("file:")) break;
    }
    throw new Refusal("The editor did not create the new file.");
  }

  /** A document that has no place on disk gets its result in a temporary folder. */
  private async createOnDisk(
    uri: string,
    format: Format,
    output: AsyncIterable<string>,
  ): Promise<string> {
    const { disk } = this.session.host;
    if (!disk) throw new Refusal("Neither the editor nor the server can create a file here.");
    const [result] = this.freeUris(
      uri,
      format,
      this.isOnDisk(uri) ? undefined : await disk.makeTemporaryFolder(),
    );
    if (result === undefined) throw new Refusal("There is no free name for the new file.");
    await disk.create(result, output);
    return result;
  }

  private isOnDisk(uri: string): boolean {
    return uri.startsWith("file:") && this.session.host.disk?.has(folderOf(uri)) === true;
  }

  private freeUris(uri: string, format: Format, folder?: string): string[] {
    const { disk } = this.session.host;
    return [...resultUris(uri, format, folder)].filter(
      (result) =>
        result !== uri &&
        !this.documents.get(result) &&
        !this.untitled.has(result) &&
        !(result.startsWith("file:") && disk?.has(result)),
    );
  }
}
