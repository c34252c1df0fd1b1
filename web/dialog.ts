import { t } from "../server/src/basics/language";
import { button, element, type Child } from "./dom";

export function isAsking(): boolean {
  return document.querySelector("dialog") !== null;
}

/** Shows a form over the page. Gives whether it was sent with `confirm`; without that it only tells. */
export function dialog(title: string, content: Child[], confirm?: string): Promise<boolean> {
  const form = element(
    "form",
    { method: "dialog" },
    element("h2", { id: "dialog-title" }, title),
    ...content,
    element(
      "div",
      { class: "buttons" },
      button(confirm ? t("Cancel") : t("Close"), () => shown.close()),
      confirm && element("button", { class: "primary", value: "yes" }, confirm),
    ),
  );
  const shown: HTMLDialogElement = element("dialog", { "aria-labelledby": "dialog-title" }, form);
  document.body.append(shown);
  shown.showModal();
  return new Promise((resolve) =>
    shown.addEventListener("close", () => {
      shown.remove();
      resolve(shown.returnValue === "yes");
    }),
  );
}
