import { MessageType, ShowMessageNotification, type Connection } from "vscode-languageserver";
import { Refusal } from "../basics/refusal";
import { abilitiesOf, type Abilities } from "./abilities";
import type { Host } from "./host";
import { settingsOf, type Settings } from "./settings";

/** What all parts of the server share about their client. */
export class Session {
  abilities: Abilities = abilitiesOf();
  settings: Settings = settingsOf();
  /** Settles when the settings that were last asked for have come. */
  settingsUpdate: Promise<unknown> = Promise.resolve();

  constructor(
    readonly connection: Connection,
    readonly host: Host,
  ) {}

  /** Some clients make links of Markdown in a message, so no text may spell one. */
  show(type: MessageType, text: string): void {
    this.inBackground(
      this.connection.sendNotification(ShowMessageNotification.type, {
        type,
        message: text.replaceAll("](", "] ("),
      }),
    );
  }

  showFailure(error: unknown, subject: string): void {
    const place =
      error instanceof Refusal && error.line !== undefined ? `, line ${error.line + 1}` : "";
    this.show(
      MessageType.Error,
      `${subject}${place}: ${error instanceof Error ? error.message : String(error)}`,
    );
  }

  /** For what nobody waits for: its failure is logged, and does not end the server. */
  inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.connection.console.log(String(error))).catch(() => {});
  }
}
