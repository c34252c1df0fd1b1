/** Work across dumps goes on when one fails, and tells of all such in one message. */
import { t } from "../../basics/language";
import { printable } from "../../basics/wording";
import { fileNameOf } from "../names";
import type { Session } from "../session";

const MOST_SHOWN = 3;

export function aboutFailure(uri: string, error: unknown): string {
  return `${fileNameOf(uri)}: ${error instanceof Error ? error.message : String(error)}`;
}

/** As many as a message can hold. If there are more, the log gets all. */
export function firstFew({ connection }: Session, sentences: string[]): string {
  const shown = sentences.slice(0, MOST_SHOWN).join(" ");
  if (sentences.length <= MOST_SHOWN) return shown;
  connection.console.log(sentences.map(printable).join("\n"));
  return `${shown} ${t("The BEACON log has {0} more.", sentences.length - MOST_SHOWN)}`;
}
