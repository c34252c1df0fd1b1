import { Parser } from "csv-parse";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import { Refusal } from "../../basics/refusal";

export interface Row {
  cells: string[];
  line: number;
}

/** The rows that have any text in them, batch by batch. */
export async function* readRows(
  batches: AsyncIterable<string[]> | Iterable<string[]>,
  delimiter: string,
): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
  let line = 0;
  const parser = new Parser({
    delimiter,
    record_delimiter: "\n",
    relax_quotes: true,
    relax_column_count: true,
    ltrim: delimiter !== "\t",
    max_record_size: MAX_LINE_LENGTH,
    on_record(record: string[], { lines }) {
      const cells = record.map((cell) => cell.trim());
      if (cells.some((cell) => cell !== "")) rows.push({ cells, line });
      line = lines;
      return null;
    },
  });
  // Each error also reaches the callback of the write that caused it.
  parser.on("error", () => {});
  const step = (act: (done: (error?: Error | null) => void) => void): Promise<Row[]> =>
    new Promise((resolve, reject) => {
      const done = (error?: Error | null): void => {
        if (error)
          reject(
            new Refusal(
              "A quote that opens in this row is never closed, or the row reaches the limit of 1 MiB.",
              line,
            ),
          );
        else resolve(rows);
        rows = [];
      };
      act(done);
    });
  for await (const lines of batches) {
    if (lines.length > 0) yield step((done) => parser.write(`${lines.join("\n")}\n`, done));
  }
  yield step((done) => parser.once("error", done).once("end", done).resume().end());
}
