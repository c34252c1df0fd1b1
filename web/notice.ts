/** The one place for what has just happened. The next message takes the place of the last. */
import { t } from "../server/src/basics/language";
import { button, element, fill } from "./dom";

export const notice = element("div", { class: "notice", role: "status" });

export function tell(message: string, tone: "error" | "warning" | "info" = "info"): void {
  const close = button("×", clearNotice, "close");
  close.ariaLabel = t("Close");
  fill(notice, element("div", { class: tone }, element("p", { tabindex: "0" }, message), close));
}

export function clearNotice(): void {
  fill(notice);
}
