/** The mapping of a dump to RDF. The three RDF writers differ only in their notation. */
import { translatable } from "../../basics/language";
import type { Pattern } from "../../format/pattern";
import { isUri, toIri } from "../../format/uri";
import { uriOf } from "../../format/vocabulary";
import type { WriteJob, Writer } from "../job";
import { escapeString, flat, remembering } from "../write/text";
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
  const { prefix, target: targetPattern } = header;
  const subjectPattern = annotationSubject === "source" ? prefix : targetPattern;
  const linkTriple = remembering((relation) => {
    const predicate = predicateOf(relation);
    return predicate === undefined
      ? undefined
      : tripleWriter(notation.link(predicate), prefix, targetPattern);
  });
  const chosen = iri(header.value("ANNOTATION"))?.iri;
  const valueTriple = tripleWriter(notation.literal(chosen ?? uriOf("rdfs:value")), subjectPattern);
  const labelTriple = tripleWriter(notation.literal(chosen ?? uriOf("rdfs:label")), subjectPattern);
  const descriptionTriple = tripleWriter(notation.literal(uriOf("dc:description")), subjectPattern);
  let links = 0;
  let literals = 0;
  return {
    start: notation.start(describe(header, notes)),
    link({ sourceFilling, targetFilling, relation, annotation, description }, line) {
      const triple = linkTriple(relation);
      if (!triple || !makesIri(prefix, sourceFilling) || !makesIri(targetPattern, targetFilling)) {
        notes.leaveOut(
          "link",
          translatable("in RDF its source, target and relation must be absolute IRIs"),
          line,
        );
        return "";
      }
      links++;
      const source = toIri(sourceFilling);
      const target = targetFilling === sourceFilling ? source : toIri(targetFilling);
      let triples = triple(source, target);
      const subject = annotationSubject === "source" ? source : target;
      if (annotation !== "" && header.relationPattern) {
        notes.leaveOut(
          "annotation",
          translatable("RDF has none where RELATION is a pattern"),
          line,
        );
      } else if (annotation !== "") {
        literals++;
        triples += (description === "" ? valueTriple : labelTriple)(
          subject,
          escapeString(annotation),
        );
      }
      if (description === "") return triples;
      literals++;
      return triples + descriptionTriple(subject, escapeString(description));
    },
    end: () => notation.end(describeCounts(links, links + literals)),
  };
}

function makesIri(pattern: Pattern, filling: string): boolean {
  return pattern.makesUris || isUri(pattern.fill(filling));
}

/** Joins a frame with the patterns' text once, so that a triple needs only its fillings. */
function tripleWriter(
  [start, middle, end]: Frame,
  subject: Pattern,
  object?: Pattern,
): (subject: string, object: string) => string {
  const opening = flat(start, toIri(subject.before));
  const joint = flat(toIri(subject.after), middle, toIri(object?.before ?? ""));
  const closing = flat(toIri(object?.after ?? ""), end);
  return (subject, object) => opening + subject + joint + object + closing;
}
