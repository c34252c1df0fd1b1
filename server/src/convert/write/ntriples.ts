import type { WriteJob, Writer } from "../job";
import type { Resource, Term } from "../rdf/description";
import { writeRdf, type Notation } from "../rdf/mapping";
import { escapeString } from "./text";

export const N_TRIPLES: Notation = {
  start: (description) => description.map(triplesOf).join(""),
  predicate: (iri) => `> <${iri}> `,
  link: (subject, predicate, object) => `<${subject}${predicate}<${object}> .\n`,
  literal: (subject, predicate, text) => `<${subject}${predicate}"${escapeString(text)}" .\n`,
  end: triplesOf,
};

export function writeNTriples(job: WriteJob): Writer {
  return writeRdf(job, N_TRIPLES);
}

function triplesOf({ subject, properties }: Resource): string {
  return properties
    .map(([predicate, object]) => `${termText(subject)} <${predicate}> ${termText(object)} .\n`)
    .join("");
}

export function termText(term: Term, iriText = (iri: string) => `<${iri}>`): string {
  if ("iri" in term) return iriText(term.iri);
  if ("blank" in term) return `_:${term.blank}`;
  return `"${escapeString(term.text)}"${term.datatype ? `^^${iriText(term.datatype)}` : ""}`;
}
