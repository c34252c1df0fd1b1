/** "Update from…": the next edition of the open dump. */
import { MessageType } from "vscode-languageserver";
import { t, tn } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { inputOf } from "../../bytes/input";
import { Conversion, summaryOf } from "../../jobs/convert";
import type { Argument, Context, Result } from "../commands";
import { textOf } from "../convert";
import { inputFor } from "../inputs";
import { fileNameOf, namesakeUris } from "../names";
import { sentences } from "../results";
import type { Session } from "../session";
import { Task, type Request } from "../task";
import { Change } from "./change";
import { editionEdits, withoutRemarks } from "./edition";
import { withAnswers } from "./questions";

export async function updateDump(
  context: Context,
  argument: Argument<"beacon.server.update">,
  request: Request,
): Promise<Result<"beacon.server.update">> {
  const { session, documents, results } = context;
  const { uri, text } = argument;
  const name = fileNameOf(uri);
  const source = argument.source ?? (await askForSource(session, uri));
  if (source === undefined) return null;
  const failure = t("{0} was not updated from {1}", name, fileNameOf(source));

  return withAnswers(session, argument, failure, async (options) => {
    if (source === uri) throw new Refusal(t("Choose the table or register, not the dump itself."));
    const change = await Change.of(context, uri);
    const { document, saved } = change.open;
    const made = await Task.run(
      session,
      { ...request, title: t("Updating {0}", name) },
      async (task) => {
        const conversion = new Conversion(
          await inputFor(session, documents, { uri: source, text }, task),
          {
            ...options,
            // The dump's own header counts, not the one that the settings give to new dumps.
            set: [],
            to: document.isXml ? "xml" : "beacon",
            header: inputOf(withoutRemarks(document), name),
          },
        );
        const edition = await task.finish(editionEdits(document, await textOf(conversion)));
        return { conversion, ...edition };
      },
    );
    if (!made) return null;

    const { outcome, notes } = made.conversion;
    const { came = 0, went = 0 } = outcome.turnover ?? {};
    const warnings = [...made.lost];
    if (went > 0 && !(await saved.holdsAllChanges().catch(() => false))) {
      const message = tn(
        went,
        "The dump has unsaved changes, which may be in the {0} link that would go.",
        "The dump has unsaved changes, which may be in the {0} links that would go.",
      );
      warnings.push({ message, isLoss: true });
    }
    if (warnings.length > 0) {
      const question =
        t("Update {0}? Not all that it holds would be kept.", name) + sentences(warnings);
      if (!(await session.ask(MessageType.Warning, question, t("Update anyway")))) return null;
    }
    await change.apply(made.edits);
    results.tell(t("Updated {0}: {1}.", name, summaryOf(outcome)), notes);
    return { links: outcome.links, came, went };
  });
}

/** LSP has no file dialog, so the choice is among the files that are named like the dump. */
async function askForSource(session: Session, dump: string): Promise<string | undefined> {
  const uris = [];
  for (const uri of namesakeUris(dump)) if (await session.files.stamp(uri)) uris.push(uri);
  if (uris.length === 0)
    throw new Refusal(
      t(
        "There is nothing to update it from. Put the table or register beside it, under the same name with its own ending.",
      ),
    );
  const question = t("From which file should {0} take its links?", fileNameOf(dump));
  return uris[await session.choose(MessageType.Info, question, uris.map(fileNameOf))];
}
