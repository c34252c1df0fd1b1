/** The one place for what has just happened. The next message takes the place of the last. */
import { t } from "../server/src/basics/language";
import { button, element, fill } from "./dom";

export const notice = element("div", { class: "notice", role: "status" });

export interface Message {
  text: string;
  tone: "error" | "warning" | "info";
}

let shown: Message | undefined;

export function tell(text: string, tone: Message["tone"] = "info"): void {
  const close = button("×", clearNotice, "close");
  close.ariaLabel = t("Close");
  fill(notice, element("div", { class: tone }, element("p", { tabindex: "0" }, text), close));
  shown = { text, tone };
}

export function clearNotice(): void {
  fill(notice);
  shown = undefined;
}

/** For a message that is to stay, in a place of its own. */
export function takeNotice(): Message | undefined {
  const taken = shown;
  clearNotice();
  return taken;
}
