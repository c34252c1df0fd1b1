/** The mapping of a dump to RDF. The three RDF writers differ only in their notation. */
import { translatable } from "../../basics/language";
import type { Header } from "../../format/header";
import type { Link } from "../../format/link";
import type { Pattern } from "../../format/pattern";
import { isUri, toIri } from "../../format/uri";
import { uriOf } from "../../format/vocabulary";
import type { RunForms, WriteJob, Writer } from "../job";
import { ANNOTATION, DESCRIPTION, Form, SOURCE, TARGET, type FormPiece } from "../write/form";
import { escapeString, remembering } from "../write/text";
import { describe, describeCounts, iri, predicateOf, type Resource } from "./description";

export type Frame = [start: string, middle: string, end: string];

/** IRIs need no escaping in any of the notations. */
export interface Notation {
  start(description: Resource[]): string;
  /** The text around subject and object, where the object is an IRI or a literal. */
  link(predicate: string): Frame;
  literal(predicate: string): Frame;
  end(counts: Resource): string;
}

export function writeRdf(
  { header, notes, annotationSubject = "target" }: WriteJob,
  notation: Notation,
): Writer {
  const within = ({ before, after }: Pattern, blank: FormPiece): FormPiece[] => [
    toIri(before),
    blank,
    toIri(after),
  ];
  const sides = { source: within(header.prefix, SOURCE), target: within(header.target, TARGET) };
  const chosen = iri(header.value("ANNOTATION"))?.iri;
  const literal = (predicate: string, blank: FormPiece): FormPiece[] =>
    framed(notation.literal(predicate), sides[annotationSubject], [blank]);
  /** By relation, the form of a link's triple with these below it. A relation that is no IRI has none. */
  const formsWith = (...below: FormPiece[]): ((relation: string) => Form | undefined) =>
    remembering((relation) => {
      const predicate = predicateOf(relation);
      if (predicate === undefined) return undefined;
      const triple = framed(notation.link(predicate), sides.source, sides.target);
      return new Form([...triple, ...below], toIri);
    });
  const descriptionTriple = literal(uriOf("dc:description"), DESCRIPTION);
  const valueTriple = (text: FormPiece): FormPiece[] =>
    literal(chosen ?? uriOf("rdfs:value"), text);
  const forms = {
    bare: formsWith(),
    annotated: formsWith(...valueTriple(ANNOTATION)),
    described: formsWith(...descriptionTriple),
    both: formsWith(...literal(chosen ?? uriOf("rdfs:label"), ANNOTATION), ...descriptionTriple),
  };
  let links = 0;
  let literals = 0;
  /** Where TARGET is not given, each link of a run has a URL. */
  function runForms(): RunForms | undefined {
    const { prefix, target, relation, message } = header;
    const bare = formsWith(...(message === "" ? [] : valueTriple(escapeString(message))))(relation);
    const annotated = forms.annotated(relation);
    if (!bare || !annotated || !prefix.makesUris || !(target.makesUris || target.isDefault))
      return undefined;
    const count = (all: number, withToken: number): void => {
      links += all;
      literals += message === "" ? withToken : all;
    };
    return { bare, annotated, count };
  }
  return {
    start: notation.start(describe(header, notes)),
    link(link, line) {
      const isAnnotated = link.annotation !== "" && !header.relationPattern;
      const isDescribed = link.description !== "";
      const annotated = isDescribed ? forms.both : forms.annotated;
      const unannotated = isDescribed ? forms.described : forms.bare;
      const form = (isAnnotated ? annotated : unannotated)(link.relation);
      if (!form || !linksIris(link, header)) {
        notes.leaveOut(
          "link",
          translatable("in RDF its source, target and relation must be absolute IRIs"),
          line,
        );
        return "";
      }
      if (header.relationPattern && link.annotation !== "") {
        notes.leaveOut(
          "annotation",
          translatable("RDF has none where RELATION is a pattern"),
          line,
        );
      }
      links++;
      literals += Number(isAnnotated) + Number(isDescribed);
      return form.filledWith(link);
    },
    runs: runForms(),
    end: () => notation.end(describeCounts(links, links + literals)),
  };
}

function linksIris(link: Link, { prefix, target }: Header): boolean {
  return (prefix.makesUris || isUri(link.source)) && (target.makesUris || isUri(link.target));
}

function framed(
  [start, middle, end]: Frame,
  subject: FormPiece[],
  object: FormPiece[],
): FormPiece[] {
  return [start, ...subject, middle, ...object, end];
}
