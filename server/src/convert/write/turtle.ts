import { NAMESPACES, shortNameOf, uriOf } from "../../format/vocabulary";
import type { WriteJob, Writer } from "../job";
import type { Resource, Term } from "../rdf/description";
import { writeRdf } from "../rdf/mapping";
import { oneTripleALine, termText } from "./ntriples";

const PREFIXES = Object.entries(NAMESPACES)
  .map(([prefix, namespace]) => `@prefix ${`${prefix}:`.padEnd(8)} <${namespace}> .\n`)
  .join("");

export function writeTurtle(job: WriteJob): Writer {
  return writeRdf(job, {
    start: (description) => `${[PREFIXES, ...description.map(paragraphOf)].join("\n")}\n`,
    ...oneTripleALine(predicateText),
    end: (counts) => `\n${paragraphOf(counts)}`,
  });
}

function paragraphOf({ subject, properties }: Resource): string {
  const lines = properties.map(
    ([predicate, object]) => `    ${predicateText(predicate)} ${objectText(object)}`,
  );
  return `${objectText(subject)}\n${lines.join(" ;\n")} .\n`;
}

function predicateText(iri: string): string {
  return iri === uriOf("rdf:type") ? "a" : iriText(iri);
}

function objectText(term: Term): string {
  return "text" in term && term.datatype === uriOf("xsd:integer")
    ? term.text
    : termText(term, iriText);
}

function iriText(iri: string): string {
  return shortNameOf(iri) ?? `<${iri}>`;
}
