import type { WriteJob, Writer } from "../job";
import type { Resource, Term } from "../rdf/description";
import { writeRdf, type Notation } from "../rdf/mapping";
import { escapeString } from "./text";

export function writeNTriples(job: WriteJob): Writer {
  return writeRdf(job, {
    start: (description) => description.map(triplesOf).join(""),
    ...oneTripleALine((iri) => `<${iri}>`),
    end: triplesOf,
  });
}

export function oneTripleALine(
  predicateText: (iri: string) => string,
): Pick<Notation, "link" | "literal"> {
  return {
    link: (predicate) => ["<", `> ${predicateText(predicate)} <`, "> .\n"],
    literal: (predicate) => ["<", `> ${predicateText(predicate)} "`, '" .\n'],
  };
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
