import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { OpenDump } from "./open-dump";
import { askToRestore } from "./question";
import type { Session } from "./session";

/** The open documents, kept in step with the client by incremental sync. */
export class Documents {
  private readonly open = new Map<string, OpenDump>();

  constructor(session: Session) {
    const { connection } = session;
    connection.onDidOpenTextDocument(({ textDocument }) => {
      this.open.get(textDocument.uri)?.close();
      const open = new OpenDump(session, textDocument);
      this.open.set(textDocument.uri, open);
      if (session.abilities.takesQuestions && open.isDump)
        session.inBackground(askToRestore(session, () => this.required(open.uri)));
    });
    connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
      this.open.get(textDocument.uri)?.change(contentChanges, textDocument.version);
    });
    connection.onDidCloseTextDocument(({ textDocument }) => {
      this.open.get(textDocument.uri)?.close();
      this.open.delete(textDocument.uri);
    });
  }

  /** Any open document, even XML that is no dump. */
  get(uri: string): OpenDump | undefined {
    return this.open.get(uri);
  }

  dump(uri: string): OpenDump | undefined {
    const open = this.open.get(uri);
    return open?.isDump ? open : undefined;
  }

  get dumps(): OpenDump[] {
    return [...this.open.values()].filter((open) => open.isDump);
  }

  required(uri: string): OpenDump {
    const open = this.dump(uri);
    if (!open) throw new Refusal(t("This is not an open link dump."));
    return open;
  }

  checkAll(): void {
    for (const open of this.open.values()) open.check();
  }
}
