/** The command that converts a document and shows the result. */
import { formatNamed } from "../convert/formats";
import { Conversion } from "../jobs/convert";
import { Refusal } from "../basics/refusal";
import type { Argument, Result } from "./commands";
import type { Documents } from "./documents";
import { inputFor } from "./inputs";
import { fileNameOf } from "./names";
import { sentences, type Results } from "./results";
import type { Session } from "./session";
import { Task, type Request } from "./task";

export async function convertFile(
  session: Session,
  documents: Documents,
  results: Results,
  { uri, to, text }: Argument<"beacon.server.convert">,
  request: Request,
): Promise<Result<"beacon.server.convert">> {
  const format = formatNamed(to);
  const title = `Converting ${fileNameOf(uri)} to ${format.title}`;
  const made = await Task.run(session, { ...request, title }, async (task) => {
    const input = await inputFor(session, documents, { uri, text }, task);
    const { convert, dialect } = session.settings;
    const conversion = new Conversion(input, { ...convert, dialect, to });
    try {
      return { result: await results.create(uri, format, conversion.output()), conversion };
    } catch (error) {
      if (error instanceof Refusal)
        error.message += sentences(conversion.notes.filter((note) => note.isLoss));
      throw error;
    }
  });
  if (!made) return null;
  await results.present(uri, made.result, made.conversion);
  return { uri: made.result };
}
