/** The RDF vocabularies that link dumps use, and the short names that people know them by. */

export const NAMESPACES = {
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
  owl: "http://www.w3.org/2002/07/owl#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  foaf: "http://xmlns.com/foaf/0.1/",
  dc: "http://purl.org/dc/elements/1.1/",
  dcterms: "http://purl.org/dc/terms/",
  schema: "http://schema.org/",
  void: "http://rdfs.org/ns/void#",
  hydra: "http://www.w3.org/ns/hydra/core#",
  rssynd: "http://web.resource.org/rss/1.0/modules/syndication/",
};

type Prefix = keyof typeof NAMESPACES;
export type ShortName = `${Prefix}:${string}`;

export function isShortName(text: string): text is ShortName {
  const prefix = /^([a-z]+):\w+$/.exec(text)?.[1];
  return prefix !== undefined && Object.hasOwn(NAMESPACES, prefix);
}

export function uriOf(name: ShortName): string {
  const [prefix, local] = name.split(":") as [Prefix, string];
  return NAMESPACES[prefix] + local;
}

export function shortNameOf(uri: string): string | undefined {
  for (const [prefix, namespace] of Object.entries(NAMESPACES)) {
    const local = uri.startsWith(namespace) ? uri.slice(namespace.length) : "";
    if (/^[A-Za-z]\w*$/.test(local)) return `${prefix}:${local}`;
  }
  return undefined;
}

export const SEE_ALSO = uriOf("rdfs:seeAlso");

/** Names from IANA's registry of link relations, which the 2012 draft allowed as RELATION. */
const LINK_TYPES = new Set(
  `about alternate appendix archives author bookmark canonical chapter cite-as collection contents
  copyright current describedby describes duplicate edit enclosure first glossary help hub icon
  index item last latest-version license memento next original predecessor-version prev preview
  previous profile related replies search section self service start subsection successor-version
  tag type up version-history via working-copy`.split(/\s+/),
);

export function linkTypeUri(name: string): string | undefined {
  const type = name.toLowerCase();
  return LINK_TYPES.has(type) ? `http://www.iana.org/assignments/relation/${type}` : undefined;
}
