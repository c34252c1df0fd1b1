/** The command that converts a document and shows the result. */
import { t } from "../basics/language";
import { formatNamed } from "../convert/formats";
import { Conversion, type ConversionOptions } from "../jobs/convert";
import { Refusal } from "../basics/refusal";
import type { Argument, Context, Result } from "./commands";
import type { Documents } from "./documents";
import { inputFor } from "./inputs";
import { fileNameOf } from "./names";
import { sentences, type Results } from "./results";
import type { Session } from "./session";
import { Task, type Request } from "./task";
import { settingsFor } from "./configuration";

export async function convertFile(
  session: Session,
  documents: Documents,
  results: Results,
  { uri, to, text }: Argument<"beacon.server.convert">,
  request: Request,
): Promise<Result<"beacon.server.convert">> {
  const { convert, dialect } = await settingsFor(session, uri);
  const options = { ...convert, dialect, to };
  try {
    return await makeFile({ session, documents, results }, { uri, text }, options, request);
  } catch (error) {
    session.showFailure(error, t("Made nothing of {0}", fileNameOf(uri)));
    return null;
  }
}

/** Converts into a new file, and presents that. Gives null if the work was cancelled. */
export async function makeFile(
  { session, documents, results }: Context,
  source: { uri: string; text?: string },
  options: ConversionOptions,
  request: Request,
): Promise<{ uri: string } | null> {
  const format = formatNamed(options.to);
  const title = t("Converting {0} to {1}", fileNameOf(source.uri), t(format.title));
  const made = await Task.run(session, { ...request, title }, async (task) => {
    const conversion = new Conversion(await inputFor(session, documents, source, task), options);
    return { uri: await results.create(source.uri, format, outputOf(conversion)), conversion };
  });
  if (!made) return null;
  await results.present(source.uri, made.uri, made.conversion);
  return { uri: made.uri };
}

export async function textOf(conversion: Conversion): Promise<string> {
  let text = "";
  for await (const chunk of outputOf(conversion)) text += chunk;
  return text;
}

/** A refusal also names the losses, which may be its cause. */
async function* outputOf(conversion: Conversion): AsyncGenerator<string> {
  try {
    yield* conversion.output();
  } catch (error) {
    if (error instanceof Refusal)
      error.message += sentences(conversion.notes.filter((note) => note.isLoss));
    throw error;
  }
}
