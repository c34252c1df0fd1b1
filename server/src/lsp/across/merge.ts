/** "Merge": the distinct links of the chosen dumps in a new file. */
import { MessageType } from "vscode-languageserver";
import { t, tn } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import { formatNamed } from "../../convert/formats";
import { isMergeResult, Merger } from "../../jobs/merge/merge";
import type { Argument, Context, Result } from "../commands";
import { inputFor, portionOf } from "../inputs";
import { fileNameOf, folderOf } from "../names";
import { Task, type Request } from "../task";
import { aboutFailure, firstFew } from "./failures";
import { keyOf, type DumpFinder } from "./finder";
import { settingsFor } from "../configuration";

export async function merge(
  context: Context,
  finder: DumpFinder,
  { uri, others = [], to }: Argument<"beacon.server.merge">,
  request: Request,
): Promise<Result<"beacon.server.merge">> {
  const { session, documents, results } = context;
  const format = formatNamed(to);
  const failures = new Map<string, string>();
  const fail = (file: string, error: unknown): void =>
    void failures.set(file, aboutFailure(file, error));
  let length = 0;
  const made = await Task.run(session, { ...request, title: t("Merging") }, async (task) => {
    const uris = await dumpsAmong(context, finder, [uri, ...others], task);
    if (uris.length === 0) throw new Refusal(t("There is no link dump to merge here."));
    const inputs = new Map<Input, string>();
    for (const [number, file] of uris.entries()) {
      // Each dump is read twice, and the first reading is the shorter.
      const portion = portionOf(task, number, 2 * uris.length);
      await inputFor(session, documents, { uri: file }, portion).then(
        (input) => inputs.set(input, file),
        (error: unknown) => fail(file, error),
      );
    }
    const { convert, dialect } = await settingsFor(session, uris[0]!);
    const merger = new Merger([...inputs.keys()], {
      ...convert,
      dialect,
      to,
      onFailure: (input, error) => fail(inputs.get(input)!, error),
    });
    async function* output(): AsyncGenerator<string> {
      try {
        for await (const text of merger.output()) {
          length += text.length;
          yield text;
        }
      } catch (error) {
        if (error instanceof Refusal)
          error.message += ` ${firstFew(session, [...failures.values()])}`;
        throw error;
      } finally {
        // To the merger, cancelling looks like dumps that cannot be read. This throws it again, so no file is made.
        await task.pause();
      }
    }
    const folder = (await session.files.list(uri)) && others.length === 0 ? uri : folderOf(uri);
    const result = await results.create(`${folder}/merged`, format, output());
    return { result, merged: uris.length - failures.size, notes: merger.notes };
  });
  if (!made) return null;

  const { result, merged, notes } = made;
  const { showsDocuments } = session.abilities;
  if (showsDocuments) await results.present(uri, result, { length, notes: [] });
  const losses = notes.filter((note) => note.isLoss);
  const remarks = [...losses, ...notes.filter((note) => !note.isLoss)].map((note) => note.message);
  const sentences = [
    tn(merged, "Merged {0} dump into {1}.", "Merged {0} dumps into {1}.", fileNameOf(result)),
    failures.size > 0
      ? tn(failures.size, "{0} file could not be read.", "{0} files could not be read.")
      : "",
    firstFew(session, [...failures.values(), ...remarks]),
  ];
  session.show(
    failures.size + losses.length > 0 ? MessageType.Warning : MessageType.Info,
    sentences.filter(Boolean).join(" "),
  );
  return { uri: result };
}

/** A folder stands for its dumps, but for the results of earlier merges, which would bring back links that are gone. */
async function dumpsAmong(
  { session: { files }, documents }: Context,
  finder: DumpFinder,
  chosen: string[],
  task: Task,
): Promise<string[]> {
  const keys = new Set<string>();
  for (const uri of chosen) {
    if (!(await files.list(uri))) {
      keys.add(keyOf(uri));
      continue;
    }
    const { dumps, isCutShort } = await finder.inFolders([uri], task);
    if (isCutShort) throw new Refusal(t("This folder holds too many files. Choose a smaller one."));
    for (const dump of dumps)
      if (!(await isMergeResult(files.read(dump.uri)).catch(() => false))) keys.add(dump.uri);
  }
  const open = new Map(documents.dumps.map(({ uri }) => [keyOf(uri), uri]));
  return [...keys].map((key) => open.get(key) ?? key);
}
