import {
  MessageType,
  ShowMessageNotification,
  ShowMessageRequest,
  type Connection,
  type ProgressToken,
} from "vscode-languageserver";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { printable } from "../basics/wording";
import { abilitiesOf, type Abilities } from "./abilities";
import { Files } from "./files";
import type { Host } from "./host";
import { settingsOf, type Settings } from "./settings";

/** What all parts of the server share about their client. */
export class Session {
  abilities: Abilities = abilitiesOf();
  settings: Settings = settingsOf();
  /** Settles when the settings that were last asked for have come. */
  settingsUpdate: Promise<unknown> = Promise.resolve();
  /** How to cancel each task that shows its progress. */
  readonly cancellations = new Map<ProgressToken, () => void>();
  readonly files: Files;

  constructor(
    readonly connection: Connection,
    readonly host: Host,
  ) {
    this.files = new Files(connection, host);
  }

  show(type: MessageType, text: string): void {
    this.inBackground(
      this.connection.sendNotification(ShowMessageNotification.type, {
        type,
        message: inert(text),
      }),
    );
  }

  /** A message with one button. Gives whether that was pressed. */
  async ask(type: MessageType, text: string, title: string): Promise<boolean> {
    return (await this.choose(type, text, [title])) === 0;
  }

  /** A message with several buttons. Gives the index of the one that was pressed, or -1. */
  async choose(type: MessageType, text: string, titles: string[]): Promise<number> {
    const actions = titles.map((title) => ({ title: inert(title) }));
    const question = { type, message: inert(text), actions };
    const pressed = await this.connection.sendRequest(ShowMessageRequest.type, question);
    return actions.findIndex(({ title }) => title === pressed?.title);
  }

  showFailure(error: unknown, subject: string): void {
    const line = error instanceof Refusal ? error.line : undefined;
    const place = line === undefined ? subject : t("{0}, line {1}", subject, String(line + 1));
    this.show(
      MessageType.Error,
      `${place}: ${error instanceof Error ? error.message : String(error)}`,
    );
  }

  /** For what nobody waits for: its failure is logged, and does not end the server. */
  inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.connection.console.log(String(error))).catch(() => {});
  }
}

/** Some clients make links of Markdown in a message or a title, so no text may spell one. */
export function inert(text: string): string {
  return printable(text).replaceAll("](", "] (");
}
