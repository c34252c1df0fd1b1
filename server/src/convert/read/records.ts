/** Makes a dump of finished links, as tables, JSON and RDF give them. */
import { normalize, readToken } from "../../format/characters";
import { sampled } from "../../format/dump";
import type { Entry } from "../../format/entries";
import { Head } from "../../format/head";
import { overrideFields, type Field, type Header } from "../../format/header";
import type { Pattern } from "../../format/pattern";
import { lineStart } from "../../format/position";
import { LinkLine } from "../../format/text/link-line";
import { isShortName, SEE_ALSO, uriOf } from "../../format/vocabulary";
import type { Column } from "../cells";
import type { ImportOptions, OpenDump } from "../job";
import { Notes } from "../notes";
import { Survey } from "./survey";

export type LinkRecord = Partial<Record<Column, string>> & { line: number };

export interface RecordSource {
  open(notes: Notes): AsyncIterable<LinkRecord[]> | Iterable<LinkRecord[]>;
  /** The meta fields that the input gives. */
  fields?: Field[];
  /** Whether several relations are meant as one dump even if they share no namespace. */
  takesAnyRelations: boolean;
}

export async function dumpOfRecords(
  source: RecordSource,
  options: ImportOptions,
): Promise<OpenDump> {
  const { relation = "", set = [] } = options;
  const wanted = isShortName(relation) ? uriOf(relation) : relation;
  const survey = new Survey(wanted);
  for await (const records of source.open(new Notes())) {
    for (const record of records)
      if (record.source) survey.add(relationOf(record), normalize(record.annotation ?? ""));
  }
  const isRelationSet = set.some((field) => field.name === "RELATION");
  const found = [
    ...survey.messageField(),
    ...(isRelationSet ? [] : survey.relationFields(source.takesAnyRelations)),
  ];
  const fields = overrideFields(overrideFields(source.fields ?? [], found), set);
  const head = new Head([], lineStart(0), { set: fields });

  async function* entries(notes: Notes): AsyncGenerator<Entry[]> {
    for await (const records of source.open(notes)) {
      yield records.flatMap((record) => {
        if (wanted === "" || relationOf(record) === wanted)
          return entryOf(record, head.header, notes);
        notes.skip("link", "its relation is not the chosen one", record.line);
        return [];
      });
    }
  }
  return async (notes) => ({ head, ...(await sampled(entries(notes))) });
}

function relationOf(record: LinkRecord): string {
  return normalize(record.relation ?? "") || SEE_ALSO;
}

/** The record as the link line that stands for it. */
function entryOf(record: LinkRecord, header: Header, notes: Notes): Entry {
  const text = (value = ""): string => {
    if (value.includes("|"))
      notes.change("text", "a token cannot hold a bar, so it became %7C", record.line);
    return readToken(value);
  };
  const source = shorten(readToken(record.source), header.prefix);
  const given = readToken(record.target);
  const target = given === header.target.expand(source) ? "" : shorten(given, header.target);
  const own = normalize(record.annotation ?? "") === header.message ? "" : text(record.annotation);
  if (header.relationPattern && record.relation !== undefined && own !== "") {
    notes.leaveOut(
      "annotation",
      "where RELATION is a pattern, all links share one annotation",
      record.line,
    );
  }
  const annotation =
    header.relationPattern && record.relation !== undefined
      ? shorten(relationOf(record), header.relationPattern)
      : own;
  const description = text(record.description);
  const tokens =
    description === "" ? [source, annotation, target] : [source, annotation, description, target];
  return new LinkLine(tokens.join("|"), record.line, 0, header, "2012");
}

/** A full identifier loses the pattern's text. Anything else is taken as a token already. */
function shorten(value: string, pattern: Pattern): string {
  return pattern.isDefault ? value : (pattern.tokenOf(value) ?? value);
}
