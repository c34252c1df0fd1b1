/** What stands above and below every screen. */
import { language, t, type Language } from "../server/src/basics/language";
import { dialog } from "./dialog";
import { button, element, type Child } from "./dom";

export function banner(speak: (language: Language) => void, ...tools: Child[]): HTMLElement {
  const [other, name] =
    language() === "de" ? (["en", "English"] as const) : (["de", "Deutsch"] as const);
  const toggle = button(name, () => speak(other));
  Object.assign(toggle, { lang: other, id: "language" });
  const icon = document.querySelector<HTMLLinkElement>("link[rel=icon]")!.href;
  return element(
    "header",
    { class: "banner" },
    element("img", { src: icon, alt: "" }),
    element("b", {}, "BEACON"),
    element("span", {}, tools.length > 0 && t("Your files never leave this machine.")),
    ...tools,
    toggle,
  );
}

export function footer(): HTMLElement {
  return element(
    "footer",
    { class: "colophon" },
    `beacon-lsp ${VERSION}`,
    button(t("Libraries and licences"), showLicences, "link"),
  );
}

function showLicences(): Promise<boolean> {
  const { textContent } = document.querySelector("template")!.content;
  const text = element("pre", { tabindex: "0", lang: "en" }, textContent ?? "");
  return dialog(t("Libraries and licences"), [text]);
}
