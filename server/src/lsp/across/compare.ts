/** "Compare with…": the report of `beacon diff`. */
import { MessageType, ShowMessageRequest } from "vscode-languageserver";
import { URI } from "vscode-uri";
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { printable } from "../../basics/wording";
import type { Input } from "../../bytes/input";
import { formatNamed, type Format } from "../../convert/formats";
import { diff } from "../../jobs/diff/diff";
import { reportOf } from "../../jobs/diff/report";
import type { Context, Result } from "../commands";
import { inputFor, portionOf } from "../inputs";
import { fileNameOf, folderOf } from "../names";
import { inert } from "../session";
import { Task, type Request } from "../task";
import { keyOf, type DumpFinder } from "./finder";
import { settingsFor } from "../configuration";

const MOST_CHOICES = 20;
/** Editors colour the lines with + and - under this ending. */
const REPORT: Format = { ...formatNamed("beacon"), endings: [".diff"] };

type Compared = Result<"beacon.server.compare">;

export async function compare(
  { session, documents }: Context,
  old: string,
  uri: string,
  request: Request,
): Promise<Compared> {
  const title = t("Comparing {0}", fileNameOf(uri));
  const report = await Task.run(session, { ...request, title }, async (task) => {
    // The new edition is read first.
    const [first, second] = [portionOf(task, 0, 2), portionOf(task, 1, 2)];
    const current = await inputFor(session, documents, { uri }, first);
    const failures = new Map<Input, unknown>();
    let earlier: Input;
    try {
      earlier =
        old === uri
          ? session.files.read(old, (share) => second.pause(share))
          : await inputFor(session, documents, { uri: old }, second);
    } catch (error) {
      return session.showFailure(error, fileNameOf(old));
    }
    const difference = await diff(earlier, current, {
      dialect: (await settingsFor(session, uri)).dialect,
      onFailure: (input, error) => failures.set(input, error),
    });
    // If the cause of a failure is that the task was cancelled, this throws again.
    await task.pause();
    for (const [input, error] of failures)
      session.showFailure(error, fileNameOf(input === current ? uri : old));
    return difference && reportOf(difference);
  });
  return report ? { report } : null;
}

export async function askAndCompare(
  context: Context,
  finder: DumpFinder,
  uri: string,
  request: Request,
): Promise<Compared> {
  const { session, results } = context;
  const choices = await Task.run(
    session,
    { token: request.token, title: t("Looking for link dumps") },
    (task) => choicesFor(context, finder, uri, task),
  );
  if (!choices) return null;
  if (choices.size === 0)
    throw new Refusal(t("There is no other dump. Open the one to compare with."));
  const chosen = await session.connection.sendRequest(ShowMessageRequest.type, {
    type: MessageType.Info,
    message: inert(t("Compare {0} with which earlier edition?", fileNameOf(uri))),
    actions: [...choices.keys()].map((title) => ({ title })),
  });
  const old = chosen && choices.get(chosen.title);
  const compared = old ? await compare(context, old, uri, request) : null;
  if (!chosen || !compared) return null;
  const text = [
    t("Old: {0}", chosen.title),
    t("New: {0}", printable(fileNameOf(uri))),
    "",
    compared.report,
  ].join("\n");
  // A report is read once, so it is not left among the dumps if there is another place.
  const folder = await session.host.disk?.makeTemporaryFolder();
  const beside = folder ? `${folder}/${encodeURIComponent(fileNameOf(uri))}` : uri;
  const made = await results.create(beside, REPORT, [text]);
  await results.present(uri, made, { length: text.length, notes: [] });
  return compared;
}

/** By their titles. A question has room for few, so the likely ones come first: namesakes, then open dumps. */
async function choicesFor(
  { session: { files }, documents }: Context,
  finder: DumpFinder,
  uri: string,
  task: Task,
): Promise<Map<string, string>> {
  const stem = fileNameOf(uri).replace(/\..*/s, "");
  const rank = (other: string): number =>
    2 * Number(fileNameOf(other).includes(stem)) + Number(documents.dump(other) !== undefined);
  const { dumps } = await finder.inWorkspace(task);
  if (files.folders.length === 0 && uri.startsWith("file:"))
    dumps.push(...(await finder.inFolders([folderOf(uri)], task)).dumps);
  const others = dumps
    .map((dump) => dump.uri)
    .filter((other) => keyOf(other) !== keyOf(uri))
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, MOST_CHOICES);
  const choices = new Map<string, string>();
  if (documents.dump(uri) && (await files.stamp(uri)) !== undefined)
    choices.set(t("The saved version"), uri);
  for (const other of others) {
    const title = inert(shortPathOf(other, [...files.folders.slice(0, 1), folderOf(uri)]));
    if (!choices.has(title)) choices.set(title, other);
  }
  return choices;
}

function shortPathOf(uri: string, folders: string[]): string {
  const { path } = URI.parse(uri);
  const starts = folders.map((folder) => URI.parse(folder).path.replace(/\/?$/, "/"));
  return path.slice(starts.find((start) => path.startsWith(start))?.length ?? 0);
}
