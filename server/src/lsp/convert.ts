/** The command that converts a document and shows the result. */
import { MessageType } from "vscode-languageserver";
import { formatNamed } from "../convert/formats";
import type { Note } from "../convert/notes";
import { Conversion } from "../jobs/convert";
import { TextBuffer } from "../format/editing/buffer";
import { Refusal } from "../basics/refusal";
import type { Argument, Result } from "./commands";
import type { Documents } from "./documents";
import { diskInput, textInput } from "./inputs";
import { fileNameOf, folderOf } from "./names";
import { NewFiles } from "./new-files";
import type { Session } from "./session";
import { Task, type Request } from "./task";

/** In characters: an input that counts as long, and a result that is too long to open unasked. */
const LONG_INPUT = 2_000_000;
const LONGEST_SHOWN = 50_000_000;

export class Converter {
  private readonly newFiles: NewFiles;

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
  ) {
    this.newFiles = new NewFiles(session, documents);
  }

  async convert(
    { uri, to, text }: Argument<"beacon.server.convert">,
    request: Request,
  ): Promise<Result<"beacon.server.convert">> {
    const { session } = this;
    const format = formatNamed(to);
    const buffer =
      this.documents.get(uri)?.document.text ??
      (text === undefined ? undefined : new TextBuffer(text));
    const chunks = buffer?.chunks;
    const isLong = !chunks || chunks.reduce((sum, chunk) => sum + chunk.length, 0) > LONG_INPUT;
    const title = `Converting ${fileNameOf(uri)} to ${format.title}`;

    const made = await Task.run(session, { ...request, title }, async (task) => {
      const input = chunks ? textInput(uri, chunks, task) : diskInput(uri, session.host, task);
      const { convert, dialect } = session.settings;
      const conversion = new Conversion(input, { ...convert, dialect, to });
      try {
        return {
          result: await this.newFiles.create(uri, format, conversion.output(), isLong),
          conversion,
        };
      } catch (error) {
        if (error instanceof Refusal)
          error.message += sentences(conversion.notes.filter((note) => note.isLoss));
        throw error;
      }
    });
    if (!made) return null;
    await this.present(uri, made.result, made.conversion);
    return { uri: made.result };
  }

  private async present(
    input: string,
    result: string,
    { length, notes }: Conversion,
  ): Promise<void> {
    const { session } = this;
    const shows = session.abilities.showsDocuments && length <= LONGEST_SHOWN;
    const isShown =
      shows &&
      (await session.connection.window.showDocument({ uri: result, takeFocus: true })).success;
    if (isShown && notes.length === 0) return;
    const place =
      folderOf(result) === folderOf(input) ? fileNameOf(result) : decodeURIComponent(result);
    // A notification shows only its start, so what is new to the user comes first.
    const start = isShown ? `${fileNameOf(input)}:` : `Made ${place}.`;
    session.show(
      notes.some((note) => note.isLoss) ? MessageType.Warning : MessageType.Info,
      start + sentences(notes),
    );
  }
}

function sentences(notes: Note[]): string {
  return notes.map((note) => ` ${note.message}`).join("");
}
