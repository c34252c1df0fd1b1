import { languages, StatusBarAlignment, window, type Disposable } from "vscode";
import { t, tn } from "../../server/src/basics/language";
import type { Result } from "../../server/src/lsp/commands";
import type { ActiveDump } from "./active-dump";
import { coalesce } from "./coalesce";
import type { Server } from "./server";

type Status = NonNullable<Result<"beacon.server.summary">>;

/** The active dump's numbers of links and problems. VS Code's own counter knows only the marked ones. */
export function showStatus(server: Server, active: ActiveDump): Disposable[] {
  // Right beside that counter, whose priority is 50.
  const item = window.createStatusBarItem("beacon.summary", StatusBarAlignment.Left, 49);
  item.name = t("BEACON links and problems");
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
    item.text = `BEACON: ${status ? describe(status) : t("Checking…")}`;
    item.tooltip = status?.problems ? explain(status) : undefined;
  }

  update();
  return [item, active.onDidChange(update), languages.onDidChangeDiagnostics(update)];
}

function describe({ links, problems }: Status): string {
  return `${tn(links, "{0} link", "{0} links")}, ${problems > 0 ? tn(problems, "{0} problem", "{0} problems") : t("no problems")}`;
}

function explain({ errors, warnings, problems }: Status): string {
  const hints = problems - errors - warnings;
  const counts = [
    tn(errors, "{0} error", "{0} errors"),
    tn(warnings, "{0} warning", "{0} warnings"),
    tn(hints, "{0} hint", "{0} hints"),
  ];
  return `${counts.join(", ")}. ${t("Only the first of each kind are marked and listed.")}`;
}
