import {
  Disposable,
  languages,
  Range,
  window,
  workspace,
  type TextEditor,
  type WebviewPanel,
} from "vscode";
import { t } from "../../../server/src/basics/language";
import type { Preview } from "../../../server/src/lsp/commands";
import type { ActiveDump } from "../active-dump";
import { coalesce } from "../coalesce";
import type { Server } from "../server";
import type { FromPage, ToPage } from "./messages";

/** Keeps an open preview in step with the text and the cursor of the dump that was last active. */
export class Follower {
  /** The line that the window of links lies around. It lags, or each step would shift the rows. */
  private centre: number;
  private links: Preview | null = null;
  private isDisposed = false;
  private readonly listeners: Disposable;
  private readonly refresh = coalesce(() => this.send());

  constructor(
    private readonly panel: WebviewPanel,
    private editor: TextEditor,
    private readonly server: Server,
    active: ActiveDump,
  ) {
    this.centre = editor.selection.active.line;
    this.listeners = Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
      active.onDidChange(() => {
        if (active.editor && active.editor !== this.editor) this.follow(active.editor);
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.editor) this.follow(textEditor);
      }),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.editor.document) this.refresh();
      }),
      // Settings change how a dump is read; the server has applied them when it reports anew.
      languages.onDidChangeDiagnostics(({ uris }) => {
        if (uris.map(String).includes(this.editor.document.uri.toString())) this.refresh();
      }),
    );
  }

  dispose(): void {
    this.isDisposed = true;
    this.listeners.dispose();
  }

  private receive(message: FromPage): void {
    if (message.type === "ready") this.refresh();
    else if (message.type === "turn") this.turnTo(message.line);
    else {
      const selection = new Range(message.line, 0, message.line, 0);
      const { document, viewColumn } = this.editor;
      void window.showTextDocument(document.uri, { viewColumn, selection });
    }
  }

  private follow(editor: TextEditor): void {
    const { line } = editor.selection.active;
    const isShown = editor.document === this.editor.document && covers(this.links, line);
    this.editor = editor;
    this.turnTo(isShown ? this.centre : line);
  }

  private turnTo(line: number): void {
    this.centre = line;
    this.refresh();
  }

  private async send(): Promise<void> {
    const { uri } = this.editor.document;
    const request = { uri: uri.toString(), line: this.centre };
    const links = (this.links = await this.server.run("beacon.server.preview", request));
    if (this.isDisposed) return;
    const { line } = this.editor.selection.active;
    const message: ToPage = { links, cursor: covers(links, line) ? line : undefined };
    this.panel.title = t("Preview {0}", uri.path.split("/").at(-1)!);
    await this.panel.webview.postMessage(message);
  }
}

function covers(links: Preview | null, line: number): boolean {
  if (!links) return false;
  const { rows, earlier, later } = links;
  return (
    (earlier === undefined || rows.some((row) => row.line <= line)) &&
    (later === undefined || rows.some((row) => row.line >= line))
  );
}
