/** A problem with its quick fixes, for the hover and for the strip below the editor. */
import type { Diagnostic, Range } from "vscode-languageserver";
import { t } from "../server/src/basics/language";
import type { CommandName } from "../server/src/lsp/commands";
import { button, element, type Child } from "./dom";
import type { Dump } from "./dump";
import { severityOf } from "./editor/editor";

/** Other quick fixes change the settings, which the page has no place for. */
const FIXING: string[] = [
  "beacon.server.edit",
  "beacon.server.pasteCells",
  "beacon.server.saveAsUtf8",
] satisfies CommandName[];

export function problemHover(dump: Dump, { message, range, code }: Diagnostic): HTMLElement {
  const fixes = element("div", { class: "fixes" });
  void fixButtons(dump, range, code).then((buttons) => fixes.append(...buttons));
  return element("div", {}, message as string, fixes);
}

export async function problemsAtCursor(dump: Dump, diagnostics: Diagnostic[]): Promise<Child[]> {
  const { cursor } = dump.editor;
  const here = diagnostics.filter(
    ({ range }) => range.start.line <= cursor.line && cursor.line <= range.end.line,
  );
  const buttons = await fixButtons(dump, { start: cursor, end: cursor });
  if (here.length + buttons.length === 0) {
    const keys = t("F8: next problem · Ctrl+.: its fixes · Ctrl+Space: suggestions · Ctrl+F: find");
    return [element("p", { class: "keys" }, keys)];
  }
  return [
    ...here.map((each) => element("p", { class: severityOf(each) }, each.message as string)),
    element("div", { class: "fixes" }, ...buttons),
  ];
}

async function fixButtons(dump: Dump, range: Range, code?: unknown): Promise<HTMLElement[]> {
  const actions = await dump.editor.actions("quickfix", range);
  return actions
    .filter(({ command }) => !command || FIXING.includes(command.command))
    .filter(({ diagnostics }) => !code || (diagnostics?.some((each) => each.code === code) ?? true))
    .map((action) =>
      button(action.title, () => dump.perform(action).then(() => dump.editor.view.focus()), "fix"),
    );
}
