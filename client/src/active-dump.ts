import {
  commands,
  Disposable,
  EventEmitter,
  window,
  workspace,
  type TextDocument,
  type TextEditor,
} from "vscode";
import { isDump } from "./documents";

/** Follows the dump that the user works in, and keeps the context key `beacon.isDump`. */
export class ActiveDump {
  /** The active editor, if it shows a dump. */
  editor: TextEditor | undefined;

  private readonly changed = new EventEmitter<void>();
  /** Fires when another editor becomes active, or the active one's text or language changes. */
  readonly onDidChange = this.changed.event;

  private readonly listeners = Disposable.from(
    window.onDidChangeActiveTextEditor(() => this.update()),
    workspace.onDidOpenTextDocument((document) => this.updateFor(document)),
    workspace.onDidChangeTextDocument(({ document }) => this.updateFor(document)),
  );

  constructor() {
    this.update();
  }

  dispose(): void {
    this.listeners.dispose();
    this.changed.dispose();
  }

  private updateFor(document: TextDocument): void {
    if (document === window.activeTextEditor?.document) this.update();
  }

  private update(): void {
    const active = window.activeTextEditor;
    const editor = active && isDump(active.document) ? active : undefined;
    if (editor !== this.editor) {
      void commands.executeCommand("setContext", "beacon.isDump", editor !== undefined);
    }
    this.editor = editor;
    this.changed.fire();
  }
}
