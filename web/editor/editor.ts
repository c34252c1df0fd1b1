/** The dump's text in CodeMirror, kept in step with the server. */
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { hoverTooltips, LSPPlugin, serverCompletion, type LSPClient } from "@codemirror/lsp-client";
import { search, searchKeymap } from "@codemirror/search";
import { Compartment, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  runScopeHandlers,
} from "@codemirror/view";
import type {
  CodeAction,
  Diagnostic,
  Position,
  PublishDiagnosticsParams,
  Range,
  TextDocumentEdit,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver";
import type { Severity } from "../../server/src/rules/rule";
import { colours, colourTokens } from "./colours";
import { offsetOf } from "./positions";
import { wording } from "./wording";

export function severityOf({ severity = 1 }: Diagnostic): Severity {
  return (["error", "warning", "info", "hint"] as const)[severity - 1]!;
}

export class Editor {
  readonly view: EditorView;
  private readonly words = new Compartment();

  constructor(
    private readonly client: LSPClient,
    readonly uri: string,
    text: string,
    more: Extension,
  ) {
    this.view = new EditorView({
      doc: text,
      extensions: [
        client.plugin(uri, "beacon"),
        // At once, so that the server's version of the text is always the one in sight.
        EditorView.updateListener.of(({ docChanged }) => docChanged && client.sync()),
        more,
        [lintGutter(), lineNumbers(), highlightActiveLine(), highlightActiveLineGutter()],
        [highlightSpecialChars(), colours, history(), search({ top: true })],
        [hoverTooltips(), serverCompletion({ override: true })],
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
        keymap.of(historyKeymap.map((binding) => ({ ...binding, scope: "history" }))),
        keymap.of([{ key: "F8", run: nextDiagnostic }]),
        this.words.of(wording()),
      ],
    });
  }

  get cursor(): Position {
    return LSPPlugin.get(this.view)!.toPosition(this.view.state.selection.main.head);
  }

  translate(): void {
    this.view.dispatch({ effects: this.words.reconfigure(wording()) });
  }

  /** Undoes and redoes from outside the editor too, where a fix's button leaves the focus. */
  takeHistoryKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.target instanceof HTMLInputElement) return;
    if (runScopeHandlers(this.view, event, "history")) event.preventDefault();
  }

  goTo(position: Position): void {
    const anchor = offsetOf(this.view.state.doc, position);
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor }, effects });
    this.view.focus();
  }

  /** Gives false for those of another text than this. */
  mark(
    { uri, version, diagnostics }: PublishDiagnosticsParams,
    render: (diagnostic: Diagnostic) => Node,
  ): boolean {
    if (!this.isAt(uri, version)) return false;
    const { state } = this.view;
    const marks = diagnostics.map((diagnostic) => ({
      from: offsetOf(state.doc, diagnostic.range.start),
      to: offsetOf(state.doc, diagnostic.range.end),
      severity: severityOf(diagnostic),
      message: diagnostic.message as string,
      renderMessage: () => render(diagnostic),
    }));
    this.view.dispatch(setDiagnostics(state, marks));
    void colourTokens(this.view);
    return true;
  }

  /** As one step to undo. Gives false if the text has changed since the edit was made. */
  apply({ documentChanges }: WorkspaceEdit): boolean {
    const { textDocument, edits } = documentChanges![0] as TextDocumentEdit;
    if (!this.isAt(textDocument.uri, textDocument.version)) return false;
    const { doc } = this.view.state;
    const changes = (edits as TextEdit[]).map(({ range, newText }) => ({
      from: offsetOf(doc, range.start),
      to: offsetOf(doc, range.end),
      insert: newText,
    }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
    return true;
  }

  async actions(kind: string, range: Range): Promise<CodeAction[]> {
    const actions = await this.client.request<object, CodeAction[] | null>(
      "textDocument/codeAction",
      { textDocument: { uri: this.uri }, range, context: { diagnostics: [], only: [kind] } },
    );
    return actions ?? [];
  }

  private isAt(uri: string, version: number | null | undefined): boolean {
    return uri === this.uri && version === this.client.workspace.getFile(uri)?.version;
  }
}
