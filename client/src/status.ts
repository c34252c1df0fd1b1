import { languages, StatusBarAlignment, window, type Disposable } from "vscode";
import { count } from "../../server/src/basics/wording";
import type { Result } from "../../server/src/lsp/commands";
import type { ActiveDump } from "./active-dump";
import { coalesce } from "./coalesce";
import type { Server } from "./server";

type Status = NonNullable<Result<"beacon.server.summary">>;

/** The active dump's numbers of links and problems. VS Code's own counter knows only the marked ones. */
export function showStatus(server: Server, active: ActiveDump): Disposable[] {
  // Right beside that counter, whose priority is 50.
  const item = window.createStatusBarItem("beacon.summary", StatusBarAlignment.Left, 49);
  item.name = "BEACON links and problems";
  item.command = "workbench.actions.view.problems";
  let shownUri: string | undefined;

  const update = coalesce(async () => {
    const uri = active.editor?.document.uri.toString();
    if (!uri) return item.hide();
    if (uri !== shownUri) show(null);
    shownUri = uri;
    item.show();
    show(await server.run("beacon.server.summary", { uri }));
  });

  function show(status: Status | null): void {
    item.text = `BEACON: ${status ? describe(status) : "Checking…"}`;
    item.tooltip = status?.problems ? explain(status) : undefined;
  }

  update();
  return [item, active.onDidChange(update), languages.onDidChangeDiagnostics(update)];
}

function describe({ links, problems }: Status): string {
  return `${count(links, "link")}, ${problems > 0 ? count(problems, "problem") : "no problems"}`;
}

function explain({ errors, warnings, problems }: Status): string {
  const hints = problems - errors - warnings;
  return `${count(errors, "error")}, ${count(warnings, "warning")}, ${count(hints, "hint")}. Only the first of each kind are marked and listed.`;
}
