/** How the jobs that work across dumps read their files. */
import { peek, totalOf, type Chunk, type Input } from "../bytes/input";
import { detectFormat } from "../convert/detect-format";
import { namedFormat } from "../convert/formats";
import { Notes, type Note } from "../convert/notes";
import { openSource } from "../convert/open";
import { detectContent, OPENING_LENGTH } from "../format/detect";
import { openText, readParts, type Dump, type ReadOptions } from "../format/dump";
import { InputErrors } from "./input-errors";

export interface AcrossOptions extends ReadOptions {
  /** Hears of a file that cannot be read to its end. The others go on, unless it throws. */
  onFailure(input: Input, error: unknown): void;
  /** Hears of the errors in a file that was read to its end. Without it, none are looked for. */
  onErrors?(input: Input, errors: Note[]): void;
}

/** The parts of a file, for the one pass that also tells of its errors. */
export async function* checkedPartsOf(input: Input, options: AcrossOptions): AsyncGenerator<Dump> {
  const errors = new InputErrors();
  for await (const part of partsOf(input, options))
    yield options.onErrors ? errors.watch(part) : part;
  options.onErrors?.(input, errors.notes);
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
    const format = detectFormat(opening, namedFormat(input.name));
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
