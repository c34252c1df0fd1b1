/** The page: one more client of the language server. It shows the start, or one open dump. */
import { language, t, useLanguage } from "../server/src/basics/language";
import { isBusy, whileBusy } from "./busy";
import { Desk } from "./desk";
import { dialog, isAsking } from "./dialog";
import { button, element, fill } from "./dom";
import { takeFile } from "./files";
import { banner, footer } from "./frame";
import { clearNotice } from "./notice";
import { openFile, type Wishes } from "./opening";
import { Server } from "./server";
import { chooseFile, startView, takeDropsAndPastes } from "./start";

const server = new Server();
let desk: Desk | undefined;

function render(): void {
  document.documentElement.lang = language();
  document.title = desk ? `${desk.dump.name} – BEACON` : t("Make, check and mend BEACON files");
  const tools = desk
    ? [button(t("Open…"), () => chooseFile(open)), button(t("Back to the start"), close)]
    : [];
  fill(document.body, banner(speak, ...tools), desk?.render() ?? startView(open), footer());
}

function speak(locale: string): void {
  // The server that is at work would never answer.
  if (isBusy()) return;
  useLanguage(locale);
  server.start();
  clearNotice();
  render();
  document.getElementById("language")!.focus();
}

function show(next?: () => Desk): void {
  if (desk) takeFile(desk.dump.uri);
  desk?.dump.editor.view.destroy();
  server.listener = desk = next?.();
  render();
  document.querySelector("h1")!.focus();
}

/** The dump that is open stays until the new one is there, and may be edited meanwhile. */
async function open(file: File, wishes: Wishes = {}): Promise<boolean> {
  clearNotice();
  const opened = await whileBusy(() => openFile(server, file, wishes));
  if (!opened) return false;
  const isWanted = await mayLeave();
  if (isWanted) show(() => new Desk(server, opened, (wishes) => open(file, wishes)));
  else takeFile(opened.uri);
  return isWanted;
}

async function close(): Promise<void> {
  if (!(await mayLeave())) return;
  clearNotice();
  show();
}

async function mayLeave(): Promise<boolean> {
  if (!desk?.dump.isUnsaved) return true;
  const text = t(
    "You have not downloaded {0} as it is now. Your changes would be lost.",
    desk.dump.name,
  );
  return dialog(t("Discard your changes?"), [element("p", {}, text)], t("Discard"));
}

addEventListener("beforeunload", (event) => desk?.dump.isUnsaved && event.preventDefault());
addEventListener("keydown", (event) => {
  if (!desk || !(event.ctrlKey || event.metaKey)) return;
  if (event.key === "s") {
    event.preventDefault();
    if (!isAsking()) void desk.dump.save();
  } else if (!isAsking()) desk.dump.editor.takeHistoryKey(event);
});
takeDropsAndPastes(open);
useLanguage(navigator.language);
server.start();
render();
