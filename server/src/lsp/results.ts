/** Makes the file for a command's result, under a name that is still free, and shows it. */
import { MessageType } from "vscode-languageserver";
import { t } from "../basics/language";
import type { Format } from "../convert/formats";
import type { Note } from "../convert/notes";
import { insertion, lineStart } from "../format/position";
import { Refusal } from "../basics/refusal";
import { summaryOf, type Outcome } from "../jobs/convert";
import type { Documents } from "./documents";
import type { Text } from "./host";
import { fileNameOf, folderOf, resultUris } from "./names";
import type { Session } from "./session";

/** How often a name is tried that only the client knows to be free or not. */
const MOST_TRIES = 20;
/** In characters: a longer result is not opened unasked. */
const LONGEST_SHOWN = 50_000_000;

export class Results {
  /** Nobody can be asked whether an untitled document exists, so the ones made here are remembered. */
  private readonly untitled = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
  ) {}

  /**
   * Gives the new file's URI. Wherever it can, the server writes the bytes itself: an editor would
   * save them with the user's encoding and line ends, and might trim or format them.
   */
  async create(beside: string, format: Format, text: Text): Promise<string> {
    const { files, host, abilities } = this.session;
    let folder: string | undefined;
    if ((await files.stamp(folderOf(beside))) === undefined) {
      if (abilities.createsFiles) return this.createInEditor(beside, format, text);
      folder = await host.disk?.makeTemporaryFolder();
    }
    const { value: uri } = await this.freeUris(beside, format, folder).next();
    await files.create(uri!, text);
    return uri!;
  }

  /** Opens the result if the editor can. A message comes if there are notes, or if the result is not in sight. */
  async present(
    input: string,
    result: string,
    { length, notes, outcome }: { length: number; notes: Note[]; outcome?: Outcome },
  ): Promise<void> {
    const isShown = length <= LONGEST_SHOWN && (await this.open(result));
    if (isShown && notes.length === 0) return;
    const place =
      folderOf(result) === folderOf(input) ? fileNameOf(result) : decodeURIComponent(result);
    this.tell(
      outcome ? t("Made {0}: {1}.", place, summaryOf(outcome)) : t("Made {0}.", place),
      notes,
    );
  }

  /**
   * A notification shows only its start, so the outcome comes first and the notes wait behind a
   * button. In most other editors a button would hold up the user's work, so there they follow.
   */
  tell(outcome: string, notes: Note[]): void {
    const { session } = this;
    const type = notes.some((note) => note.isLoss) ? MessageType.Warning : MessageType.Info;
    const all = outcome + sentences(notes);
    if (notes.length === 0 || !session.abilities.takesQuestions) return session.show(type, all);
    // Only a message with a button is unfolded.
    const unfold = (isWanted: boolean): unknown => isWanted && session.ask(type, all, t("Close"));
    session.inBackground(session.ask(type, outcome, t("Details")).then(unfold));
  }

  private async open(uri: string): Promise<boolean> {
    const { abilities, connection } = this.session;
    if (!abilities.showsDocuments) return false;
    const shown = connection.window.showDocument({ uri, takeFocus: true });
    return shown.then(({ success }) => success).catch(() => false);
  }

  private async createInEditor(beside: string, format: Format, chunks: Text): Promise<string> {
    let text = "";
    for await (const chunk of chunks) text += chunk;
    let tries = 0;
    for await (const uri of this.freeUris(beside, format)) {
      const { applied } = await this.session.connection.workspace.applyEdit({
        documentChanges: [
          { kind: "create", uri, options: { overwrite: false, ignoreIfExists: false } },
          { textDocument: { uri, version: null }, edits: [insertion(lineStart(0), text)] },
        ],
      });
      if (applied && uri.startsWith("untitled:")) this.untitled.add(uri);
      if (applied) return uri;
      if (++tries === MOST_TRIES) break;
    }
    throw new Refusal(t("The editor did not create the new file."));
  }

  private async *freeUris(
    beside: string,
    format: Format,
    folder?: string,
  ): AsyncGenerator<string, undefined> {
    for (const uri of resultUris(beside, format, folder)) {
      const isOpen = uri === beside || this.documents.get(uri) || this.untitled.has(uri);
      if (!isOpen && (await this.session.files.stamp(uri)) === undefined) yield uri;
    }
  }
}

/** What is lost comes first. */
export function sentences(notes: Note[]): string {
  return notes
    .toSorted((a, b) => Number(b.isLoss) - Number(a.isLoss))
    .map((note) => ` ${note.message}`)
    .join("");
}
