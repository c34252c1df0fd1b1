import { Disposable, Uri, window, workspace } from "vscode";

const SCHEME = "beacon-report";

/** Shows texts that are only read: they leave no file, and their tabs close without a question. */
export class Reports {
  private readonly texts = new Map<string, string>();
  private shown = 0;
  private readonly listeners = Disposable.from(
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: ({ query }) => this.texts.get(query),
    }),
    workspace.onDidCloseTextDocument(({ uri }) => {
      if (uri.scheme === SCHEME) this.texts.delete(uri.query);
    }),
  );

  async show(name: string, text: string): Promise<void> {
    const query = String(++this.shown);
    this.texts.set(query, text);
    await window.showTextDocument(Uri.from({ scheme: SCHEME, path: `/${name}`, query }), {
      preview: false,
    });
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
