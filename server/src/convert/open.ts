/** Opens an input of any format that is read as a dump. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { peek, totalOf, type Chunk, type Input } from "../bytes/input";
import { OPENING_LENGTH } from "../format/detect";
import { openText } from "../format/dump";
import { detectFormat, isWorkbook } from "./detect-format";
import { namedFormat, inputFormatNamed } from "./formats";
import type { ImportOptions, OpenDump } from "./job";
import type { Notes } from "./notes";

export interface SourceOptions extends ImportOptions {
  from?: string;
}

/** Finds the input's format, and makes its reader ready. */
export async function openSource(
  input: Input,
  options: SourceOptions,
  notes: Notes,
): Promise<OpenDump> {
  let { from } = options;
  if (from === undefined) {
    const { first, all, close } = await peek(
      input.open(),
      totalOf<Chunk>(2 * OPENING_LENGTH, (chunk) => chunk.length),
    );
    from = isWorkbook(first)
      ? "workbook"
      : detectFormat((await openText(first, options.encoding)).opening, namedFormat(input.name));
    if (input.isRepeatable) await close();
    else input = { ...input, open: () => all };
  }
  const format = inputFormatNamed(from);
  if (!format.read)
    throw new Refusal(
      t("This seems to be {0}, which can be written but not read.", t(format.title)),
      undefined,
      "not-beacon",
    );
  return format.read(input, options, notes);
}
