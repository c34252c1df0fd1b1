/** Makes a dump of finished links, as tables, JSON and RDF give them. */
import { t, translatable } from "../../basics/language";
import { normalize, readToken } from "../../format/characters";
import { sampled } from "../../format/dump";
import type { Entry } from "../../format/entries";
import { Head } from "../../format/head";
import { overrideFields, PATTERN_FIELD, SIDES, type Field, type Header } from "../../format/header";
import type { Tokens } from "../../format/link";
import type { Pattern } from "../../format/pattern";
import { lineStart } from "../../format/position";
import { isHttpUrl } from "../../format/uri";
import { isShortName, SEE_ALSO, uriOf } from "../../format/vocabulary";
import type { Column } from "../cells";
import type { ImportOptions, OpenDump } from "../job";
import { Notes } from "../notes";
import { gives, shorten } from "../tokens";
import { remembering } from "../write/text";
import { RecordLink } from "./record-link";
import { Survey } from "./survey";

export type LinkRecord = Partial<Record<Column, string>> & { line: number };

export interface RecordSource {
  open(notes: Notes): AsyncIterable<LinkRecord[]> | Iterable<LinkRecord[]>;
  /** The meta fields that the input gives. */
  fields?: Field[];
  /** Whether several relations are meant as one dump even if they share no namespace. */
  takesAnyRelations: boolean;
  /** Whether the records have a say in RELATION and MESSAGE, which takes a pass through all. */
  needsSurvey: boolean;
  /** Whether to leave out a link whose address does not fit PREFIX or TARGET. */
  mustFit?: boolean;
}

export async function dumpOfRecords(
  source: RecordSource,
  options: ImportOptions,
): Promise<OpenDump> {
  const { relation = "", set = [] } = options;
  const wanted = isShortName(relation) ? uriOf(relation) : relation;
  const survey = new Survey(wanted);
  for await (const records of source.needsSurvey || wanted ? source.open(new Notes()) : []) {
    for (const record of records)
      if (record.source) survey.add(relationOf(record), record.annotation ?? "");
  }
  const isRelationSet = set.some((field) => field.name === "RELATION");
  const found = [
    ...survey.messageField(),
    ...(isRelationSet ? [] : survey.relationFields(source.takesAnyRelations)),
  ];
  const fields = overrideFields(overrideFields(source.fields ?? [], found), set);
  const head = new Head([], lineStart(0), { set: fields });
  const mustFit = source.mustFit || options.earlierTargets !== undefined;

  async function* entries(notes: Notes): AsyncGenerator<Entry[]> {
    for await (const records of source.open(notes)) {
      const batch: Entry[] = [];
      for (const record of records) {
        if (wanted !== "" && relationOf(record) !== wanted) {
          notes.skip("link", translatable("its relation is not the chosen one"), record.line);
          continue;
        }
        const tokens = tokensOf(record, head.header, notes);
        const misfit =
          mustFit && SIDES.find((side) => isMisfit(tokens[side], head.header.patternOf(side)));
        if (misfit)
          notes.leaveOut(
            "link",
            t("its address does not fit {0}", PATTERN_FIELD[misfit]),
            record.line,
          );
        else batch.push(new RecordLink(tokens, record.line, head.header));
      }
      yield batch;
    }
  }
  return async (notes) => ({ head, ...(await sampled(entries(notes))) });
}

const relationIn = remembering((cell) => normalize(cell) || SEE_ALSO);

function relationOf(record: LinkRecord): string {
  return relationIn(record.relation ?? "");
}

function tokensOf(record: LinkRecord, header: Header, notes: Notes): Tokens {
  const source = shorten(readToken(record.source), header.prefix);
  const given = readToken(record.target);
  const target = gives(header.target, source, given) ? "" : shorten(given, header.target);
  const isMessage = header.message !== "" && normalize(record.annotation ?? "") === header.message;
  const own = isMessage ? "" : textToken(record.annotation, record.line, notes);
  if (header.relationPattern && record.relation !== undefined && own !== "") {
    notes.leaveOut(
      "annotation",
      translatable("where RELATION is a pattern, all links share one annotation"),
      record.line,
    );
  }
  const annotation =
    header.relationPattern && record.relation !== undefined
      ? shorten(relationOf(record), header.relationPattern)
      : own;
  return {
    source,
    annotation,
    target,
    description: textToken(record.description, record.line, notes),
  };
}

function textToken(value: string | undefined, line: number, notes: Notes): string {
  if (value?.includes("|"))
    notes.change("text", translatable("a token cannot hold a bar, so it became %7C"), line);
  return readToken(value);
}

function isMisfit(token: string, pattern: Pattern): boolean {
  return !pattern.isDefault && isHttpUrl(token);
}
