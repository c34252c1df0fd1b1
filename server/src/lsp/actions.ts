/** Code actions, each in the best form that the client takes. */
import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionContext,
  type Command,
} from "vscode-languageserver";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { quickFixes, sourceActions, type Action } from "../features/code-actions";
import { encodingFixes } from "../features/encoding/restore";
import type { Range } from "../format/position";
import { ACROSS_ACTIONS } from "./across/commands";
import type { Argument, CommandAction, CommandName } from "./commands";
import type { Documents } from "./documents";
import { chosenEdit, plannedEdit } from "./edits";
import { IMPORT_ACTIONS, pasteFixes } from "./import/commands";
import { fileNameOf } from "./names";
import type { OpenDump } from "./open-dump";
import { TRY_THE_LINKS } from "./probe/command";
import type { Session } from "./session";
import type { Request } from "./task";
import type { DocumentFindings } from "../checker/document-findings";
import { diagnosticOf } from "../features/diagnostics";
import { CONFIGURATION_FILE } from "../jobs/configuration";

const COMMAND_ACTIONS: CommandAction[] = [
  ...IMPORT_ACTIONS,
  ...ACROSS_ACTIONS,
  { title: TRY_THE_LINKS, kind: "source.probe", command: "beacon.server.probe" },
];

export function provideActions(session: Session, documents: Documents): void {
  const { connection } = session;

  connection.onCodeAction(async ({ textDocument: { uri }, range, context }, token) => {
    const open = documents.dump(uri);
    if (!open) return null;
    const only = context?.only?.length ? context.only : undefined;
    const actions: Action[] = (await actionsAt(open, range, { token })).filter(
      ({ kind }) =>
        only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`) || wanted === "") ?? true,
    );
    const { takesActionLiterals, appliesEdits } = session.abilities;
    if (!takesActionLiterals) {
      return actions
        .filter(({ plan }) => appliesEdits || !plan)
        .map((action) => commandOf(action, uri));
    }
    const results = await Promise.all(
      actions.map((action) => literalOf(action, open, context, { token })),
    );
    return results.filter((action) => action !== undefined);
  });

  connection.onCodeActionResolve(async (action, token) => {
    const plan = action.data as Argument<"beacon.server.edit"> | undefined;
    if (!plan) return action;
    try {
      const open = documents.required(plan.uri);
      return { ...action, edit: await chosenEdit(session, open, plan, { token }) };
    } catch (error) {
      session.showFailure(error, fileNameOf(plan.uri));
      return action;
    }
  });

  /** In a misread text, any other fix might delete a link that only looks like another. */
  async function actionsAt(
    open: OpenDump,
    range: Range,
    request: Request,
  ): Promise<(Action | CommandAction)[]> {
    const { uri, document } = open;
    const { findings, encoding } = (await open.review()) ?? {};
    const isMisread = document.misreading !== undefined;
    const fixes = findings && !isMisread ? quickFixes(findings, range, uri) : [];
    const remedies =
      encoding &&
      (await open.run(
        { ...request, title: t("Checking {0}", fileNameOf(uri)) },
        encodingFixes(document.text, encoding, range, uri, open.settings.rules),
      ));
    return [
      ...(remedies ?? []),
      ...(isMisread ? [] : pasteFixes(document, range.start.line)),
      ...fixes,
      ...(findings && !isMisread ? turningOff(findings, range, uri) : []),
      ...sourceActions(findings, isMisread),
      ...(isMisread
        ? []
        : COMMAND_ACTIONS.map((action) => ({ ...action, title: t(action.title) }))),
    ];
  }

  async function literalOf(
    action: Action,
    open: OpenDump,
    context: CodeActionContext | undefined,
    request: Request,
  ): Promise<CodeAction | undefined> {
    const { title, kind, diagnostics, isPreferred, edits, plan } = action;
    const literal = { title, kind, diagnostics, isPreferred };
    const asCommand = { ...literal, command: commandOf(action, open.uri) };
    const { resolvesEdits, appliesEdits } = session.abilities;
    // Editors ask for fix-all by name when they save, and then want its edit at once.
    const isChosen = context?.only?.includes(CodeActionKind.SourceFixAll) === true;
    if (edits) return { ...literal, edit: open.workspaceEdit(edits) };
    if (!plan) return asCommand;
    if (resolvesEdits && !isChosen) return { ...literal, data: { uri: open.uri, ...plan } };
    if (appliesEdits && !isChosen) return asCommand;
    try {
      const edit = await plannedEdit(session, open, plan, request);
      return edit && { ...literal, edit };
    } catch (error) {
      // The command meets the same refusal, and tells of it only if it is chosen.
      if (!isChosen) return asCommand;
      const isOnSave = context.triggerKind === CodeActionTriggerKind.Automatic;
      if (!isOnSave || !(await standsAsError(error, open)))
        session.showFailure(error, fileNameOf(open.uri));
      return undefined;
    }
  }
}

/** A document without a folder has no place for a configuration. */
function turningOff(
  findings: DocumentFindings,
  { start }: Range,
  uri: string,
): (Action & CommandAction)[] {
  const own = uri.startsWith("untitled:") ? [] : findings.findingsOn(start.line, start.line);
  return [...new Map(own.map((finding) => [finding.rule.code, finding]))].map(
    ([code, finding]) => ({
      title: t("Turn off this rule ({0}) in {1}", code, CONFIGURATION_FILE),
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(finding, uri)],
      command: "beacon.server.turnOff",
      argument: { code },
    }),
  );
}

async function standsAsError(error: unknown, open: OpenDump): Promise<boolean> {
  const findings = (await open.review())?.tally.rules.flatMap(({ first }) => first) ?? [];
  const code = error instanceof Refusal ? error.code : undefined;
  return findings.some(({ rule, severity }) => rule.code === code && severity === "error");
}

function commandOf(action: Action | CommandAction, uri: string): Command {
  if ("command" in action)
    return {
      title: action.title,
      command: action.command,
      arguments: [{ uri, ...action.argument }],
    };
  const { title, plan, convertTo } = action;
  const command = <Name extends CommandName>(name: Name, argument: Argument<Name>): Command => ({
    title,
    command: name,
    arguments: [argument],
  });
  if (plan) return command("beacon.server.edit", { uri, ...plan });
  if (convertTo) return command("beacon.server.convert", { uri, to: convertTo });
  return command("beacon.server.saveAsUtf8", { uri });
}
