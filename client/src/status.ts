import { languages, type Disposable } from "vscode";
import { count } from "../../server/src/basics/wording";
import type { Summary } from "../../server/src/lsp/commands";
import type { ActiveDump } from "./active-dump";
import { coalesce } from "./coalesce";
import type { Server } from "./server";

/** The language status item with the active dump's numbers of links and problems. */
export function showStatus(server: Server, active: ActiveDump): Disposable[] {
  const item = languages.createLanguageStatusItem("beacon.summary", []);
  item.name = "BEACON links and problems";
  item.command = { title: "Show problems", command: "workbench.actions.view.problems" };
  let shownUri: string | undefined;

  const update = coalesce(async () => {
    const document = active.editor?.document;
    // A selector cannot tell BEACON XML from other XML.
    item.selector = document?.languageId ?? [];
    if (!document) return;

    const uri = document.uri.toString();
    if (uri !== shownUri) show(null);
    shownUri = uri;
    show(await server.run("beacon.server.summary", { uri }));
  });

  function show(summary: Summary | null): void {
    item.text = summary ? count(summary.links, "link") : "Checking…";
    item.detail = summary ? describeProblems(summary) : undefined;
  }

  update();
  return [item, active.onDidChange(update), languages.onDidChangeDiagnostics(update)];
}

function describeProblems({ errors, warnings }: Summary): string {
  if (errors + warnings === 0) return "no problems";
  return `${count(errors, "error")}, ${count(warnings, "warning")}`;
}
