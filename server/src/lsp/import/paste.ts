/** Makes link lines of cells that were copied from a spreadsheet. */
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { inputOf } from "../../bytes/input";
import { Repatterning } from "../../convert/repattern";
import { optionsToFit } from "../../convert/update";
import { Document } from "../../format/editing/document";
import { linksIn } from "../../format/entries";
import { lineStart, type Edit, type Range } from "../../format/position";
import { linkLine } from "../../format/text/link-line";
import { Scanner } from "../../format/text/scanner";
import { readBodyLine } from "../../format/text/lines";
import { Conversion, summaryOf } from "../../jobs/convert";
import type { Argument, Context, Result } from "../commands";
import { textOf } from "../convert";
import { Task, type Request } from "../task";
import { rowsAround } from "./cells";
import { Change } from "./change";
import { withAnswers } from "./questions";

/** The cells, the range that their links take, and the line ends that set those apart. */
interface Place {
  cells: string;
  range: Range;
  before?: string;
  after?: string;
}

export function pasteCells(
  context: Context,
  argument: Argument<"beacon.server.pasteCells">,
  request: Request,
): Promise<Result<"beacon.server.pasteCells">> {
  const { session, results } = context;
  const { uri, line = 0, text, returnEdits } = argument;
  return withAnswers(session, argument, t("Made no links of the cells"), async (options) => {
    const change = await Change.of(context, uri);
    const { document } = change.open;
    if (document.isXml) throw new Refusal(t("Cells can be pasted into BEACON text only."));
    const place = text === undefined ? placeOfRows(document, line) : placeAt(document, line, text);
    const { start, end } = place.range;
    const others = document.opening.sample.filter(
      ({ line }) => text !== undefined || line < start.line || line > end.line,
    );
    const conversion = new Conversion(inputOf(place.cells), {
      // With MESSAGE given, an annotation that all rows share stays in their lines.
      ...optionsToFit(document.head, others, [{ name: "MESSAGE", value: document.header.message }]),
      columns: options.columns,
      relation: options.relation,
      from: "tsv",
      to: "beacon",
    });
    const made = await Task.run(session, { ...request, title: t("Reading the cells") }, () =>
      textOf(conversion),
    );
    if (made === undefined) return null;
    const { outcome, notes } = conversion;
    if (outcome.links === 0) throw new Refusal(t("No row has a link that fits PREFIX and TARGET."));

    const edits = editsFor(document, new Document(made), place, others.length > 0);
    if (!returnEdits) await change.apply(edits);
    results.tell(t("Pasted {0}.", summaryOf(outcome)), notes);
    return { links: outcome.links, edits: returnEdits ? edits : undefined };
  });
}

function placeOfRows(document: Document, line: number): Place {
  const rows = rowsAround(document, line);
  if (!rows) throw new Refusal(t("There are no spreadsheet rows in this line."));
  const lines = [...document.text.lines(rows.first, rows.last)].map(({ text }) => text);
  const end = { line: rows.last, character: lines.at(-1)!.length };
  return { cells: lines.join("\n"), range: { start: lineStart(rows.first), end } };
}

/** In an empty line, or else below the line. Links must not cut the header in two, so from there they go to the end. */
function placeAt({ text, head }: Document, line: number, cells: string): Place {
  const lastField = head.header.fields.at(-1)?.line ?? -1;
  if (line <= lastField || line >= text.lineCount) line = text.end.line;
  const end = { line, character: text.line(line).length };
  const before = (end.character > 0 ? "\n" : "") + (text.end.line <= lastField + 1 ? "\n" : "");
  return { cells, range: { start: end, end }, before, after: line === text.end.line ? "\n" : "" };
}

/** A dump without links takes the PREFIX that was found. In any other, that would change the links. */
function editsFor(dump: Document, made: Document, place: Place, hasLinks: boolean): Edit[] {
  const { header, head, dialect } = dump;
  if (made.header.value("RELATION") !== header.value("RELATION"))
    throw new Refusal(t("The rows have another relation than the dump."));
  const isOther = made.header.prefix.text !== header.prefix.text;
  const takesPrefix = isOther && !hasLinks && header.fields.length > 0;
  const patterns = new Repatterning(
    made.header,
    isOther && !takesPrefix ? { source: header.prefix } : {},
  );
  const lines = linksIn([...made.batches()].flat(), made.header).map((link) => {
    const { tokens } = patterns.apply(link);
    const line = linkLine(tokens);
    const read = readBodyLine(Scanner.ofLine(line), 1, header, dialect);
    if (read?.kind === "link" && read.description !== "")
      throw new Refusal(t("This dump is in the form of 2012. Convert it to BEACON text first."));
    return line;
  });
  const { range, before = "", after = "" } = place;
  return [
    ...(takesPrefix ? [head.setField("PREFIX", made.header.value("PREFIX"))] : []),
    { range, newText: before + lines.join("\n") + after },
  ];
}
