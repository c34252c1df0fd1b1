/** Highlighting. As in other editors, a pattern finds the punctuation, and the server tells the tokens. */
import { LSPPlugin } from "@codemirror/lsp-client";
import { StateEffect, StateField, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";
import type { SemanticTokens } from "vscode-languageserver";

const mark = (type: string): Decoration => Decoration.mark({ class: `token-${type}` });

const signs = new MatchDecorator({
  regexp:
    /(?<field>^#[A-Za-z_-]+:?|<[/?]?[\w:.-]+|[/?]?>$)|(?<placeholder>\{\+?ID\})|(?<bar>\|)|(?<type>(?<=\s)[\w:-]{1,40}(?=="))/g,
  decoration: ({ groups }) => mark(Object.keys(groups!).find((name) => groups![name])!),
});

const punctuation = ViewPlugin.define(
  (view) => ({
    marks: signs.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = signs.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const setTokens = StateEffect.define<DecorationSet>();

const tokens = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setTokens))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Only the lines in view are asked for, however long the dump is. */
export async function colourTokens(view: EditorView): Promise<void> {
  const plugin = LSPPlugin.get(view)!;
  const { client, uri } = plugin;
  const { doc } = view.state;
  client.sync();
  const [start, end] = [view.viewport.from, view.viewport.to].map((at) => plugin.toPosition(at));
  const answer = await client.request<object, SemanticTokens | null>(
    "textDocument/semanticTokens/range",
    { textDocument: { uri }, range: { start, end } },
  );
  if (!answer || view.state.doc !== doc) return;
  const types = client.serverCapabilities!.semanticTokensProvider!.legend.tokenTypes;
  const marks = [];
  for (let index = 0, line = 0, column = 0; index < answer.data.length; index += 5) {
    const [down = 0, right = 0, length = 0, type = 0] = answer.data.slice(index, index + 4);
    line += down;
    column = down > 0 ? right : column + right;
    const from = doc.line(line + 1).from + column;
    if (length > 0) marks.push(mark(types[type]!).range(from, from + length));
  }
  view.dispatch({ effects: setTokens.of(Decoration.set(marks, true)) });
}

export const colours: Extension = [
  punctuation,
  tokens,
  EditorView.updateListener.of(({ view, docChanged, viewportChanged }) => {
    if (docChanged || viewportChanged) void colourTokens(view);
  }),
];
