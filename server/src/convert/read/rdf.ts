/** Turtle and N-Triples. A graph has no order, so unlike the other readers this one holds it whole, packed. */
import { translatable } from "../../basics/language";
import { normalize } from "../../format/characters";
import { PATTERN_FIELD, SIDES, type Field } from "../../format/header";
import type { Input } from "../../bytes/input";
import { Pattern } from "../../format/pattern";
import { escapeReserved, isUri } from "../../format/uri";
import { uriOf } from "../../format/vocabulary";
import type { ImportOptions, OpenDump } from "../job";
import { Notes } from "../notes";
import { readDescription, type Description } from "./rdf-description";
import { dumpOfRecords, type LinkRecord } from "./records";
import { readLines } from "../sources/text";
import type { Graph, Triple } from "./graph";
import { readTriples, refuseLargeGraph } from "./triples";
import { remembering } from "../write/text";

const DESCRIPTION = uriOf("dc:description");
const DEFAULT_PROPERTIES = [uriOf("rdfs:value"), uriOf("rdfs:label")];

export async function readRdf(
  input: Input,
  options: ImportOptions,
  notes: Notes,
): Promise<OpenDump> {
  refuseLargeGraph(input.size);
  const graph = await readTriples(readLines(input, options, notes));
  const description = readDescription(graph);
  function* triples(): Generator<Triple> {
    for (const triple of graph.triples()) if (!description.used.has(triple.number)) yield triple;
  }
  const property = annotationProperty(graph, options, description);
  const apart: Apart[] = [];
  const patterns = patternFields(description, linksIn(triples(), property, notes, apart));
  const records = recordsOf(triples, property, apart, notes);
  const fields = [
    ...patterns,
    ...(property === undefined ? [] : [{ name: "ANNOTATION", value: property }]),
    ...description.fields,
  ].map(({ name, value }) => ({ name, value: normalize(value) }));
  function* open(): Generator<LinkRecord[]> {
    const batch: LinkRecord[] = [];
    for (const record of records()) if (batch.push(record) === 1000) yield batch.splice(0);
    if (batch.length > 0) yield batch;
  }
  return dumpOfRecords({ open, fields, takesAnyRelations: false, needsSurvey: true }, options);
}

/** The one that the user set, or the only one beside the defaults in a graph that describes a dump. */
function annotationProperty(
  { literals }: Graph,
  { set = [] }: ImportOptions,
  { used }: Description,
): string | undefined {
  const chosen = set.findLast((field) => field.name === "ANNOTATION")?.value;
  const describing = [...used.values()].filter(({ isLiteral }) => isLiteral);
  const properties = new Set<string>();
  for (const [property, count] of literals)
    if (count > describing.filter(({ predicate }) => predicate === property).length)
      properties.add(property);
  if (properties.size > 1) properties.delete(DESCRIPTION);
  const [only] = properties;
  const isPlain =
    used.size > 0 &&
    properties.size === 1 &&
    only !== DESCRIPTION &&
    !DEFAULT_PROPERTIES.includes(only ?? "");
  return chosen ?? (isPlain ? only : undefined);
}

const relationOf = remembering((predicate) => isUri(predicate) && escapeReserved(predicate));

/** Makes the records anew for each pass. */
type Records = () => Iterable<LinkRecord>;

interface Apart {
  triple: Triple;
  column: "annotation" | "description";
}

/** The links, each with the texts just below it, as the writers put them. Other texts go to `apart`. */
function* linksIn(
  triples: Iterable<Triple>,
  property: string | undefined,
  notes = new Notes(),
  apart?: Apart[],
): Generator<LinkRecord> {
  let last: LinkRecord | undefined;
  for (const triple of triples) {
    const { predicate, object, isLiteral, line } = triple;
    const subject = escapeReserved(triple.subject);
    const isAnnotation =
      property === undefined ? DEFAULT_PROPERTIES.includes(predicate) : predicate === property;
    const column = isAnnotation
      ? "annotation"
      : predicate === DESCRIPTION
        ? "description"
        : undefined;
    const relation = isLiteral ? undefined : relationOf(predicate);
    if (relation && isUri(subject) && isUri(object)) {
      if (last) yield last;
      last = {
        source: subject,
        relation,
        target: escapeReserved(object),
        line,
      };
    } else if (!isLiteral || !column) noteOther(triple, notes);
    else if (last && !last[column] && (last.target === subject || last.source === subject))
      last[column] = object;
    else apart?.push({ triple, column });
  }
  if (last) yield last;
}

/** A text that stands apart from its link goes to all links to its subject. */
function recordsOf(
  triples: () => Iterable<Triple>,
  property: string | undefined,
  apart: Apart[],
  notes: Notes,
): Records {
  if (apart.length === 0) return () => linksIn(triples(), property);
  const records = [...linksIn(triples(), property)];
  const byTarget = new Map(
    apart.map(({ triple }) => [escapeReserved(triple.subject), [] as LinkRecord[]]),
  );
  for (const record of records) byTarget.get(record.target ?? "")?.push(record);
  for (const { triple, column } of apart) {
    const links = byTarget.get(escapeReserved(triple.subject)) ?? [];
    const free =
      links.at(-1)?.[column] && links[0]?.[column] ? [] : links.filter((record) => !record[column]);
    for (const record of free) record[column] = triple.object;
    if (free.length === 0) noteOther(triple, notes);
  }
  return () => records;
}

function noteOther({ line }: Triple, notes: Notes): void {
  notes.leaveOut(
    "triple",
    translatable("it is neither a link between IRIs nor a link's one annotation"),
    line,
  );
}

/** Each dataset's URI space as a pattern, if all links fit it. It goes through them all. */
function patternFields({ spaces }: Description, records: Iterable<LinkRecord>): Field[] {
  // What fits `{ID}` fits `{+ID}` too, so the second need not be tried until the first has failed.
  const candidates = SIDES.map((side) => {
    const [before, after] = spaces[side]?.map(escapeReserved) ?? [];
    const texts = before === undefined ? [] : [`${before}{ID}${after}`, `${before}{+ID}${after}`];
    return { side, patterns: texts.map((text) => new Pattern(text)) };
  });
  for (const record of records) {
    for (const { side, patterns } of candidates)
      while (patterns[0] && patterns[0].tokenOf(record[side] ?? "") === undefined) patterns.shift();
  }
  return candidates.flatMap(({ side, patterns: [fitting] }) =>
    fitting ? { name: PATTERN_FIELD[side], value: fitting.text } : [],
  );
}
