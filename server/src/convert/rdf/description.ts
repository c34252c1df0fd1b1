/** The meta fields as a VoID and Hydra description of the dump. */
import { t } from "../../basics/language";
import { UPDATE_PERIODS } from "../../format/fields";
import { PATTERN_FIELD, type Header, type Side } from "../../format/header";
import { PLACEHOLDER } from "../../format/pattern";
import { fitsXmlSchema, isTimestamp } from "../../format/timestamp";
import { escapeReserved, findMailAddress, isHttpUrl, isUri, toIri } from "../../format/uri";
import { isShortName, linkTypeUri, uriOf, type ShortName } from "../../format/vocabulary";
import type { Notes } from "../notes";
import type { PlacedField } from "../write/fields";

export type Node = { iri: string } | { blank: string };
export type Term = Node | { text: string; datatype?: string };

/** A subject with its properties. */
export interface Resource {
  subject: Node;
  properties: [predicate: string, object: Term][];
}

const DUMP: Node = { blank: "dump" };

export function predicateOf(relation: string): string | undefined {
  return isUri(relation) ? toIri(relation) : linkTypeUri(relation);
}

export function describe(header: Header<PlacedField>, notes: Notes): Resource[] {
  /** A value that is invalid for its field gives no triple. */
  function from<T>(name: string, read: (value: string) => T | undefined): T | undefined {
    const value = header.value(name);
    const term = value === "" ? undefined : read(value);
    if (value !== "" && !term)
      notes.leaveOut(
        "meta field",
        t("the value of {0} is not valid", name),
        header.field(name)?.line,
      );
    return term;
  }
  function dataset(side: Side, properties: Properties): Resource {
    const pattern = header.patternOf(side);
    const isValid =
      pattern.makesUris || (pattern.before !== "" && from(PATTERN_FIELD[side], () => undefined));
    const texts = isValid ? pattern.text.split(PLACEHOLDER).map(toIri) : [];
    const regex = `^${texts.map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")).join("(.+)")}$`;
    return resource(from(`${side.toUpperCase()}SET`, iri) ?? { blank: `${side}set` }, [
      ["rdf:type", named("void:Dataset")],
      ...properties,
      ["void:uriSpace", texts[0] ? { text: texts[0] } : undefined],
      ["void:uriRegexPattern", texts.length > 2 || texts[1] ? { text: regex } : undefined],
    ]);
  }
  const sources = dataset("source", []);
  const targets = dataset("target", [
    ["dcterms:title", from("NAME", literal)],
    [
      "dcterms:publisher",
      from("INSTITUTION", (value) => (isHttpUrl(value) ? iri(value) : literal(value))),
    ],
  ]);
  const agents = [from("CREATOR", creator), from("CONTACT", contact)].filter(
    (agent) => agent !== undefined,
  );
  const predicate = header.relationPattern ? undefined : predicateOf(header.relation);
  const dump = resource(DUMP, [
    ["rdf:type", named("void:Linkset")],
    ["rdf:type", named("hydra:Collection")],
    ["void:subjectsTarget", sources.subject],
    ["void:objectsTarget", targets.subject],
    ["void:linkPredicate", predicate === undefined ? undefined : { iri: predicate }],
    ["dcterms:description", from("DESCRIPTION", literal)],
    ...agents.map(({ subject }): Properties[number] => ["dcterms:creator", subject]),
    ["foaf:homepage", from("HOMEPAGE", iri)],
    ["void:dataDump", from("FEED", iri)],
    ["dcterms:modified", from("TIMESTAMP", timestamp)],
    [
      "rssynd:updatePeriod",
      from("UPDATE", (value) => (UPDATE_PERIODS.includes(value) ? literal(value) : undefined)),
    ],
  ]);
  from("ANNOTATION", iri);
  return [dump, ...agents, sources, targets].filter(({ properties }) => properties.length > 0);
}

/** The part of the description that is known only at the end. */
export function describeCounts(links: number, triples: number): Resource {
  const integer = (count: number): Term => ({
    text: String(count),
    datatype: uriOf("xsd:integer"),
  });
  return resource(DUMP, [
    ["hydra:totalItems", integer(links)],
    ["void:entities", integer(links)],
    ["void:triples", integer(triples)],
  ]);
}

type Properties = [ShortName, Term | undefined][];

function resource(subject: Node, properties: Properties): Resource {
  return {
    subject,
    properties: properties.flatMap(([name, object]) => (object ? [[uriOf(name), object]] : [])),
  };
}

function named(name: ShortName): Node {
  return { iri: uriOf(name) };
}

export function iri(value: string): { iri: string } | undefined {
  return isUri(value) && !isShortName(value) ? { iri: toIri(value) } : undefined;
}

function literal(text: string): Term {
  return { text };
}

function timestamp(value: string): Term | undefined {
  if (!isTimestamp(value)) return undefined;
  if (!fitsXmlSchema(value)) return literal(value);
  return { text: value, datatype: uriOf(value.includes("T") ? "xsd:dateTime" : "xsd:date") };
}

function creator(value: string): Resource | undefined {
  if (!isHttpUrl(value)) return resource({ blank: "creator" }, [["foaf:name", literal(value)]]);
  const subject = iri(value);
  return subject && resource(subject, []);
}

function contact(value: string): Resource | undefined {
  const address = findMailAddress(value);
  if (address === undefined) return undefined;
  const name = value.endsWith(`<${address}>`)
    ? value
        .slice(0, -address.length - 2)
        .trim()
        .replace(/^"(.*)"$/, "$1")
    : "";
  return resource({ blank: "contact" }, [
    ["foaf:name", name === "" ? undefined : literal(name)],
    ["foaf:mbox", iri(`mailto:${escapeReserved(address)}`)],
  ]);
}
