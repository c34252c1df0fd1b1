import { Range, window, type QuickPickItem, type Uri } from "vscode";
import { formatNumber, t, tn } from "../../../server/src/basics/language";
import type { Kind, Mending } from "../../../server/src/lsp/commands";
import { withoutIcons } from "../plain-text";
import type { Server } from "../server";

/** Applies the safe fixes, or those of one rule, tells what came of it, and offers what is left. */
export async function fixAll(server: Server, uri: Uri, code?: string): Promise<void> {
  const mending = await server.run("beacon.server.mend", { uri: uri.toString(), code });
  // Nobody should have to wait for the answer to a notification.
  if (mending) void report(server, uri, mending);
}

async function report(server: Server, uri: Uri, mending: Mending): Promise<void> {
  const buttons = mending.left.length > 0 ? [t("Choose what to fix next…")] : [];
  if (!(await window.showInformationMessage(describe(mending), ...buttons))) return;
  const chosen = await window.showQuickPick(mending.left.map(itemOf), {
    placeHolder: t("Which kind of problem? A fix may change links, and Undo takes it back."),
    matchOnDescription: true,
  });
  if (!chosen) return;
  const { code, line, fix } = chosen.left;
  await window.showTextDocument(uri, { selection: new Range(line, 0, line, 0) });
  if (fix) await fixAll(server, uri, code);
}

function describe({ mended, left }: Mending): string {
  if (mended.length + left.length === 0)
    return t("There is nothing to fix: the dump has no problems.");
  return [
    mended.length > 0
      ? tn(
          problemsIn(mended),
          "Mended {0} problem: {1}.",
          "Mended {0} problems: {1}.",
          listOf(mended),
        )
      : t("Nothing was mended, as these problems need your decision."),
    left.length > 0
      ? tn(problemsIn(left), "Left {0} problem: {1}.", "Left {0} problems: {1}.", listOf(left))
      : t("No problems are left."),
  ].join(" ");
}

function problemsIn(kinds: Kind[]): number {
  return kinds.reduce((sum, kind) => sum + kind.count, 0);
}

function listOf(kinds: Kind[]): string {
  return kinds.map((kind) => `${kind.code} (${formatNumber(kind.count)})`).join(", ");
}

function itemOf(left: Mending["left"][number]): QuickPickItem & { left: typeof left } {
  return {
    label: left.fix
      ? `$(wrench) ${t("Fix all: {0}", left.code)}`
      : `$(eye) ${t("Show the first: {0}", left.code)}`,
    description: tn(left.count, "{0} problem", "{0} problems"),
    detail: withoutIcons([left.fix, left.message].filter(Boolean).join(" · ")),
    left,
  };
}
