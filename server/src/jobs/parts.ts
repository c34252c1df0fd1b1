/** How the jobs that work across dumps read their files. */
import { peek, totalOf, type Chunk, type Input } from "../bytes/input";
import { detectFormat } from "../convert/detect-format";
import { formatOfFile } from "../convert/formats";
import { Notes } from "../convert/notes";
import { openSource } from "../convert/open";
import { detectContent, OPENING_LENGTH } from "../format/detect";
import { openText, readParts, type Dump, type ReadOptions } from "../format/dump";

export interface AcrossOptions extends ReadOptions {
  /** Hears of a file that cannot be read to its end. The others go on, unless it throws. */
  onFailure(input: Input, error: unknown): void;
}

/** The dump in a file of any format, or each of several that were joined. Read each before the next. */
export async function* partsOf(
  input: Input,
  { dialect, encoding, set }: ReadOptions,
  notes = new Notes(),
): AsyncGenerator<Dump> {
  const options = { dialect, encoding, set };
  const isEnough = totalOf<Chunk>(2 * OPENING_LENGTH, ({ length }) => length);
  const { first, all, close } = await peek(input.open(), isEnough);
  try {
    const { opening } = await openText(first, encoding);
    const named = formatOfFile(input.name);
    const format = detectFormat(opening, named?.keepsTokens ? undefined : named?.name);
    if (detectContent(opening) === "text" && format === "beacon") {
      yield* readParts(all, options);
      return;
    }
    const open = await openSource(
      input.isRepeatable ? input : { ...input, open: () => all },
      options,
      notes,
    );
    yield await open(notes);
  } finally {
    await close();
  }
}
