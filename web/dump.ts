/** The open dump: its text, whether that is saved, and what can be done to it. */
import type { Extension, Text } from "@codemirror/state";
import type { CodeAction } from "vscode-languageserver";
import { t, tn } from "../server/src/basics/language";
import { declareUtf8 } from "../server/src/bytes/encoding";
import type { Argument, CommandName } from "../server/src/lsp/commands";
import { whileBusy } from "./busy";
import { confirmCharacters, type Decoding } from "./characters";
import { Editor } from "./editor/editor";
import { download, nameOf, takeFile, writeFile } from "./files";
import type { ImportNote } from "./note";
import { tell } from "./notice";
import type { Server } from "./server";

export interface Opened {
  uri: string;
  text: string;
  /** Whether the text was made here, so that the user has no copy of it yet. */
  isNew: boolean;
  /** How the file was read, if it is not UTF-8. */
  decoding?: Decoding;
  note?: ImportNote;
}

export class Dump {
  readonly editor: Editor;
  readonly uri: string;
  /** What it is downloaded as: unpacked, and with an ending. */
  readonly name: string;
  private readonly lineEnd: string;
  private saved: Text | undefined;
  /** A guess at the encoding that the user has not agreed to yet. */
  private guess: Decoding | undefined;

  constructor(
    private readonly server: Server,
    { uri, text, isNew, decoding }: Opened,
    extension: Extension,
    private readonly onSave: () => void,
  ) {
    this.uri = uri;
    this.guess = decoding?.isGuessed ? decoding : undefined;
    const name = nameOf(uri).replace(/\.(?:gz|xz|bz2|zip)$/i, "");
    this.name = name.includes(".") ? name : name + (/^\s*</.test(text) ? ".xml" : ".txt");
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.editor = new Editor(server.client, uri, text, extension);
    this.saved = isNew ? undefined : this.editor.view.state.doc;
  }

  get isUnsaved(): boolean {
    return !this.saved?.eq(this.editor.view.state.doc);
  }

  async save(): Promise<void> {
    if (!(await this.mayDownload())) return;
    const { doc } = this.editor.view.state;
    const content = new Blob([declareUtf8(doc.sliceString(0, doc.length, this.lineEnd))]);
    download(this.name, content);
    // The server judges the encoding by the file, which is this one from now on.
    writeFile(this.uri, content);
    this.saved = doc;
    this.onSave();
    tell(t("{0} is now among your downloads.", this.name));
  }

  async mend(code?: string): Promise<void> {
    const { uri } = this;
    const mending = await whileBusy(() => this.server.run("beacon.server.mend", { uri, code }));
    if (!mending) return;
    const count = mending.mended.reduce((sum, { count }) => sum + count, 0);
    tell(tn(count, "{0} problem fixed.", "{0} problems fixed."));
  }

  async perform({ edit, command }: CodeAction): Promise<void> {
    if (edit) this.editor.apply(edit);
    if (!command) return;
    const name = command.command as CommandName;
    if (name === "beacon.server.saveAsUtf8") return this.save();
    if (name === "beacon.server.convert" && !(await this.mayDownload())) return;
    const argument = command.arguments![0] as Argument<CommandName>;
    const result = await whileBusy(() => this.server.runAsking(name, argument));
    if (name !== "beacon.server.convert" || !result) return;
    const { uri } = result as { uri: string };
    download(nameOf(uri), takeFile(uri));
  }

  /** Once it is saved as UTF-8, no check can tell that a guess was wrong. */
  private async mayDownload(): Promise<boolean> {
    if (this.guess && (await confirmCharacters(this.guess))) this.guess = undefined;
    return !this.guess;
  }
}
