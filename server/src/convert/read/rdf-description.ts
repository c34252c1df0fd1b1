/** Reads the meta fields back from the description that the RDF writers give. */
import type { Field } from "../../format/header";
import { shortNameOf, uriOf, type ShortName } from "../../format/vocabulary";
import type { Graph, Triple } from "./graph";

export interface Description {
  fields: Field[];
  /** The text of PREFIX and TARGET around their placeholder. */
  spaces: Partial<Record<"source" | "target", [before: string, after: string]>>;
  /** The triples that describe the dump, and so are no links, by their numbers. */
  used: Map<number, Triple>;
}

export function readDescription(graph: Graph): Description {
  const used = new Map<number, Triple>();
  const dump = findLinkset(graph);
  if (dump === undefined) return { fields: [], spaces: {}, used };

  function about(subject: string | undefined): (name: ShortName) => string[] {
    const own = graph.about(subject);
    return (name) => {
      const isOurs = ({ object }: Triple): boolean =>
        name !== "rdf:type" || /^(?:void|hydra):/.test(shortNameOf(object) ?? "");
      const found = own.filter((triple) => triple.predicate === uriOf(name) && isOurs(triple));
      for (const triple of found) used.set(triple.number, triple);
      return found.map((triple) => triple.object);
    };
  }
  const ofDump = about(dump);
  const [sourceset] = ofDump("void:subjectsTarget");
  const [targetset] = ofDump("void:objectsTarget");
  const [ofSources, ofTargets] = [about(sourceset), about(targetset)];
  for (const of of [ofDump, ofSources, ofTargets]) of("rdf:type");
  for (const name of [
    "void:linkPredicate",
    "hydra:totalItems",
    "void:entities",
    "void:triples",
  ] as const)
    ofDump(name);

  const values: Record<string, string | undefined> = {
    NAME: ofTargets("dcterms:title")[0],
    DESCRIPTION: ofDump("dcterms:description")[0],
    INSTITUTION: ofTargets("dcterms:publisher")[0],
    HOMEPAGE: ofDump("foaf:homepage")[0],
    FEED: ofDump("void:dataDump")[0],
    TIMESTAMP: ofDump("dcterms:modified")[0],
    UPDATE: ofDump("rssynd:updatePeriod")[0],
    SOURCESET: sourceset,
    TARGETSET: targetset,
  };
  for (const agent of ofDump("dcterms:creator").slice(0, 2)) {
    const ofAgent = about(agent);
    const [name] = ofAgent("foaf:name");
    const address = ofAgent("foaf:mbox")[0]?.replace(/^mailto:/, "");
    if (address) values.CONTACT = name ? `${name} <${address}>` : address;
    else values.CREATOR = name ?? agent;
  }
  const fields = Object.entries(values).flatMap(([name, value]) =>
    value && !value.startsWith("_:") ? [{ name, value }] : [],
  );
  return { fields, spaces: { source: spaceOf(ofSources), target: spaceOf(ofTargets) }, used };
}

function findLinkset(graph: Graph): string | undefined {
  const [type, linkset] = [uriOf("rdf:type"), uriOf("void:Linkset")];
  for (const { subject, predicate, object } of graph.triples("Linkset"))
    if (predicate === type && object === linkset) return subject;
  return undefined;
}

function spaceOf(ofDataset: (name: ShortName) => string[]): [string, string] | undefined {
  const [before] = ofDataset("void:uriSpace");
  const after = ofDataset("void:uriRegexPattern")[0]?.split("(.+)")[1] ?? "";
  return before === undefined
    ? undefined
    : [before, after.replace(/\$$/, "").replace(/\\(.)/g, "$1")];
}
