import type { WriteJob, Writer } from "../job";
import type { Node, Resource, Term } from "../rdf/description";
import { writeRdf } from "../rdf/mapping";

/** One node a line, with full IRIs. A context could turn an identifier such as `dc:1` into another. */
export function writeJsonLd(job: WriteJob): Writer {
  return writeRdf(job, {
    start: (description) =>
      `{"@graph":[\n${description.map((resource) => `${nodeOf(resource)},\n`).join("")}`,
    link: (predicate) => ['{"@id":"', `","${predicate}":{"@id":"`, '"}},\n'],
    literal: (predicate) => ['{"@id":"', `","${predicate}":"`, '"},\n'],
    end: (counts) => `${nodeOf(counts)}\n]}\n`,
  });
}

function nodeOf({ subject, properties }: Resource): string {
  const values: Record<string, object[]> = {};
  for (const [predicate, object] of properties) (values[predicate] ??= []).push(valueOf(object));
  return JSON.stringify({ "@id": idOf(subject), ...values });
}

function valueOf(term: Term): object {
  return "text" in term ? { "@value": term.text, "@type": term.datatype } : { "@id": idOf(term) };
}

function idOf(node: Node): string {
  return "iri" in node ? node.iri : `_:${node.blank}`;
}
