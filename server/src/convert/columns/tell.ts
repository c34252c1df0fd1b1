/** Says how a table was read. */
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { COLUMNS, countHeadings, type Column } from "../cells";
import type { Notes } from "../notes";
import { headingOf } from "./ask";
import type { Layout } from "./layout";
import type { Sample } from "./sample";

const PART_NAMES: Record<Column, string> = {
  source: translatable("source"),
  target: translatable("target"),
  relation: translatable("relation"),
  annotation: translatable("annotation"),
  description: translatable("description"),
};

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
    const parts = inOrder.map((column) => PART_NAMES[column]).map((name) => t(name));
    sentences.push(t("The columns were read as {0}.", parts.join(", ")));
  }
  if (mayBeBackwards)
    sentences.push(t("To start the links from the authority file instead, add --columns auto."));
  if (authority)
    sentences.push(t("The source is the {0} in {1}.", t(authority.noun), named("source")));
  else if (by === "content") sentences.push(t("The source is {0}.", named("source")));
  if (by === "content") {
    sentences.push(
      read.includes("target")
        ? t("The target is {0}.", named("target"))
        : t("The target is made of the source token."),
    );
    if (read.includes("annotation"))
      sentences.push(t("The annotation is {0}.", named("annotation")));
  }
  if (sentences.length > 0) notes.remark(sentences.join(" "));

  for (const row of sample.rows) {
    const isTold = row === sample.headings && by === "content";
    if (row.line < firstLine && countHeadings(row.cells) === 0 && !isTold)
      notes.skip("row", translatable("it is a title or the headings"), row.line);
  }
}
