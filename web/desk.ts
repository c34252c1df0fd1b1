/** The screen of an open dump: the verdict, and beside it the editor and the preview. */
import { redo, undo } from "@codemirror/commands";
import { EditorView, keymap } from "@codemirror/view";
import type {
  CodeAction,
  Diagnostic,
  PublishDiagnosticsParams,
  WorkspaceEdit,
} from "vscode-languageserver";
import { t } from "../server/src/basics/language";
import { charactersView } from "./characters";
import { button, element, fill, menu, type Child } from "./dom";
import { Dump, type Opened } from "./dump";
import { noteView } from "./note";
import { clearNotice, notice } from "./notice";
import type { Wishes } from "./opening";
import { Panel } from "./panel";
import { markRow, previewView } from "./preview";
import { problemHover, problemsAtCursor } from "./problems";
import type { Listener, Server } from "./server";
import { verdictView } from "./verdict";

export class Desk implements Listener {
  readonly dump: Dump;
  private readonly verdict = new Panel(element("div", { class: "verdict" }));
  private readonly preview = new Panel(element("div", { class: "preview", tabindex: "0" }), 200);
  private readonly strip = new Panel(element("div", { class: "strip", tabindex: "0" }));
  private readonly unsaved = element("span", { class: "unsaved" });
  private diagnostics: Diagnostic[] = [];

  constructor(
    private readonly server: Server,
    private readonly opened: Opened,
    private readonly reopen: (wishes: Wishes) => unknown,
  ) {
    this.dump = new Dump(
      server,
      opened,
      [
        EditorView.updateListener.of(({ docChanged, selectionSet }) => {
          if (docChanged) this.onEdit();
          else if (selectionSet) this.followCursor();
        }),
        keymap.of([{ key: "Mod-.", run: () => this.focusFixes() }]),
      ],
      () => this.showUnsaved(),
    );
  }

  /** In the present language. */
  render(): HTMLElement {
    const { dump, verdict, preview, strip } = this;
    const { view } = dump.editor;
    dump.editor.translate();
    this.showUnsaved();
    fill(verdict.element, element("p", { class: "verdict-head" }, t("Checking…")));
    const toolbar = element(
      "div",
      { class: "toolbar" },
      element("h1", { tabindex: "-1" }, dump.name),
      this.unsaved,
      button(t("Undo"), () => undo(view)),
      button(t("Redo"), () => redo(view)),
      this.actionMenu(t("Tools"), "beacon.server.edit"),
      this.actionMenu(t("Other formats"), "beacon.server.convert"),
      button(t("Download"), () => dump.save(), "primary"),
    );
    return element(
      "main",
      { class: "desk" },
      toolbar,
      element(
        "section",
        { class: "side", "aria-label": t("Verdict") },
        ...this.origin(),
        verdict.element,
        notice,
      ),
      element("section", { class: "text", "aria-label": t("Editor") }, view.dom, strip.element),
      element(
        "section",
        { class: "links", "aria-labelledby": "preview-title" },
        element("h2", { id: "preview-title" }, t("Preview")),
        preview.element,
      ),
    );
  }

  applyEdit(edit: WorkspaceEdit): boolean {
    return this.dump.editor.apply(edit);
  }

  onDiagnostics(params: PublishDiagnosticsParams): void {
    const { dump } = this;
    if (!dump.editor.mark(params, (diagnostic) => problemHover(dump, diagnostic))) return;
    this.diagnostics = params.diagnostics;
    this.showUnsaved();
    void this.showVerdict();
    void this.showPreview(dump.editor.cursor.line);
    void this.showStrip();
  }

  /** How the text came of the user's file. That stays true, whatever is done to the text. */
  private origin(): Child[] {
    const { decoding, note } = this.opened;
    return [
      decoding && charactersView(decoding, (encoding) => this.reopen({ encoding })),
      note && noteView(note, (sheet) => this.reopen({ sheet })),
    ];
  }

  private onEdit(): void {
    // "Fixed" or "downloaded" may be true no more. Word of a loss stays until it is closed.
    if (notice.querySelector(".info")) clearNotice();
    this.showUnsaved();
  }

  private showUnsaved(): void {
    this.unsaved.textContent = this.dump.isUnsaved ? t("not downloaded yet") : "";
  }

  private showVerdict(): Promise<boolean> {
    const { dump, server } = this;
    return this.verdict.show(async () => {
      const verdict = await server.run("beacon.server.verdict", { uri: dump.uri });
      if (!verdict) return undefined;
      return verdictView(verdict, {
        mend: (code) => dump.mend(code),
        goTo: (place) => dump.editor.goTo(place),
        save: () => dump.save(),
      });
    });
  }

  private async showPreview(line: number): Promise<void> {
    const { editor, uri } = this.dump;
    const isShown = await this.preview.show(async () => {
      const preview = await this.server.run("beacon.server.preview", { uri, line });
      if (!preview) return undefined;
      return previewView(
        preview,
        (line) => this.showPreview(line),
        (line) => editor.goTo({ line, character: 0 }),
      );
    });
    if (isShown) markRow(this.preview.element, line);
  }

  private showStrip(): Promise<boolean> {
    return this.strip.show(() => problemsAtCursor(this.dump, this.diagnostics));
  }

  private followCursor(): void {
    const { line } = this.dump.editor.cursor;
    if (!markRow(this.preview.element, line)) void this.showPreview(line);
    void this.showStrip();
  }

  private focusFixes(): boolean {
    void this.showStrip().then(() => this.strip.element.querySelector("button")?.focus());
    return true;
  }

  /** The server's source actions that run this command. */
  private actionMenu(label: string, name: string): HTMLElement {
    const { dump } = this;
    const item = (action: CodeAction): HTMLElement =>
      button(action.title, () => dump.perform(action));
    return menu(label, async () => {
      const { cursor } = dump.editor;
      const actions = await dump.editor.actions("source", { start: cursor, end: cursor });
      return actions.filter(({ command }) => command?.command === name).map(item);
    });
  }
}
