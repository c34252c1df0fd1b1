export const HEADER =
  "#FORMAT: BEACON\n#PREFIX: http://example.org/\n#TARGET: http://example.com/\n\n";
export const NAMESPACE = "http://purl.org/net/beacon";

export const xmlDump = (links, attributes = "") =>
  `<beacon xmlns="${NAMESPACE}" prefix="http://example.org/" target="http://example.com/" ${attributes}>
  ${links}
</beacon>
`;

export const UMLAUTS = `${HEADER}a|Müller\na|Möller\n`;

export const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
