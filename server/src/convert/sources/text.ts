import { t } from "../../basics/language";
import { parserFor } from "../../format/choose-parser";
import { openText, refuseFatal } from "../../format/dump";
import type { Input } from "../../bytes/input";
import { EXCESS, MAX_LINE_LENGTH } from "../../basics/limits";
import { Refusal } from "../../basics/refusal";
import { LineSplitter, splitLines } from "../../format/text/splitter";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import { noteDecoding } from "../unread";
import type { Row } from "./table";

/** The text of a table, of JSON, TEI or RDF. An HTML page or binary data is refused. */
export async function* readText(
  input: Input,
  { encoding }: ImportOptions,
  notes: Notes,
): AsyncGenerator<string> {
  const { opening, text } = await openText(input.open(), encoding);
  refuseFatal(parserFor(opening, {}, "text").head?.entries ?? []);
  for await (const chunk of text) {
    noteDecoding(chunk, notes);
    yield chunk.text;
  }
}

/** Its lines, batch by batch, under the same limits as a dump. */
export async function* readLines(
  input: Input,
  options: ImportOptions,
  notes: Notes,
): AsyncGenerator<string[]> {
  const splitter = new LineSplitter();
  let count = 0;
  for await (const text of readText(input, options, notes)) {
    const lines = splitLines(splitter.push(text)).slice(0, -1);
    const long = lines.findIndex((line) => line.length >= MAX_LINE_LENGTH);
    if (long >= 0) throw new Refusal(`${t(EXCESS.line)}.`, count + long, "limit-exceeded");
    count += lines.length;
    yield lines;
  }
  yield splitLines(splitter.end()).slice(0, -1);
}

/** For a source with a record in each line. `rowIn` sees the lines that are not empty. */
export async function* rowsByLine(
  batches: AsyncIterable<string[]>,
  rowIn: (text: string, line: number) => Row | undefined,
): AsyncGenerator<Row[]> {
  let line = 0;
  for await (const lines of batches) {
    const rows: Row[] = [];
    for (const text of lines) {
      const row = text.trim() === "" ? undefined : rowIn(text, line);
      if (row) rows.push(row);
      line++;
    }
    yield rows;
  }
}
