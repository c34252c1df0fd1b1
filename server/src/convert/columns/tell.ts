/** Says how a table was read. */
import { quote } from "../../basics/wording";
import { COLUMNS, countHeadings, type Column } from "../cells";
import type { Notes } from "../notes";
import { headingOf } from "./ask";
import type { Layout } from "./layout";
import type { Sample } from "./sample";

export function tellLayout(
  { places, by, authority, firstLine, mayBeBackwards }: Layout,
  sample: Sample,
  notes: Notes,
): void {
  const headings = (column: Column): string[] =>
    (places[column] ?? []).flatMap((index) => sample.columns[index] ?? []).map(headingOf);
  const read = COLUMNS.filter((column) => headings(column).length > 0);
  notes.chosen.columns = Object.fromEntries(read.map((column) => [column, headings(column)]));
  notes.chosen.authority = authority?.name;

  const named = (column: Column): string => headings(column).map(quote).join(" + ");
  const sentences = [];
  if (by === "position" && read.length > 1) {
    const inOrder = read.sort((a, b) => places[a]![0]! - places[b]![0]!);
    sentences.push(`The columns were read as ${inOrder.join(", ")}.`);
  }
  if (mayBeBackwards)
    sentences.push("To start the links from the authority file instead, add --columns auto.");
  if (authority) sentences.push(`The source is the ${authority.noun} in ${named("source")}.`);
  else if (by === "content") sentences.push(`The source is ${named("source")}.`);
  if (by === "content") {
    sentences.push(
      read.includes("target")
        ? `The target is ${named("target")}.`
        : "The target is made of the source token.",
    );
    if (read.includes("annotation")) sentences.push(`The annotation is ${named("annotation")}.`);
  }
  if (sentences.length > 0) notes.remark(sentences.join(" "));

  for (const row of sample.rows) {
    const isTold = row === sample.headings && by === "content";
    if (row.line < firstLine && countHeadings(row.cells) === 0 && !isTold)
      notes.skip("row", "it is a title or the headings", row.line);
  }
}
