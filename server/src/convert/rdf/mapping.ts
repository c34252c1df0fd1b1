/** The mapping of a dump to RDF. The three RDF writers differ only in their notation. */
import type { Pattern } from "../../format/pattern";
import { isUri, toIri } from "../../format/uri";
import { uriOf } from "../../format/vocabulary";
import type { WriteJob, Writer } from "../job";
import { remembering } from "../write/text";
import { describe, describeCounts, iri, predicateOf, type Resource } from "./description";

/** IRIs need no escaping in any of the notations. */
export interface Notation {
  start(description: Resource[]): string;
  /** Given a predicate, the text between subject and object. */
  predicate(iri: string): string;
  link(subject: string, predicate: string, object: string): string;
  literal(subject: string, predicate: string, text: string): string;
  end(counts: Resource): string;
}

export function writeRdf(
  { header, notes, annotationSubject = "target" }: WriteJob,
  notation: Notation,
): Writer {
  const [sourceIri, targetIri] = [iriMaker(header.prefix), iriMaker(header.target)];
  const relationPredicate = remembering((relation) => {
    const predicate = predicateOf(relation);
    return predicate && notation.predicate(predicate);
  });
  const chosen = iri(header.value("ANNOTATION"))?.iri;
  const value = notation.predicate(chosen ?? uriOf("rdfs:value"));
  const label = notation.predicate(chosen ?? uriOf("rdfs:label"));
  const descriptionPredicate = notation.predicate(uriOf("dc:description"));
  let links = 0;
  let literals = 0;
  return {
    start: notation.start(describe(header, notes)),
    link({ sourceFilling, targetFilling, relation, annotation, description }, line) {
      const source = sourceIri(sourceFilling);
      const target = targetIri(targetFilling);
      const predicate = relationPredicate(relation);
      if (source === undefined || target === undefined || predicate === undefined) {
        notes.leaveOut(
          "link",
          "in RDF its source, target and relation must be absolute IRIs",
          line,
        );
        return "";
      }
      links++;
      let triples = notation.link(source, predicate, target);
      const subject = annotationSubject === "source" ? source : target;
      if (annotation !== "" && header.relationPattern) {
        notes.leaveOut("annotation", "RDF has none where RELATION is a pattern", line);
      } else if (annotation !== "") {
        literals++;
        triples += notation.literal(subject, description === "" ? value : label, annotation);
      }
      if (description === "") return triples;
      literals++;
      return triples + notation.literal(subject, descriptionPredicate, description);
    },
    end: () => notation.end(describeCounts(links, links + literals)),
  };
}

function iriMaker(pattern: Pattern): (filling: string) => string | undefined {
  const [before, after] = [toIri(pattern.before), toIri(pattern.after)];
  if (pattern.makesUris) return (filling) => before + toIri(filling) + after;
  return (filling) => {
    const identifier = pattern.fill(filling);
    return isUri(identifier) ? toIri(identifier) : undefined;
  };
}
