/** Past these limits input is refused, so that no file can take time or memory beyond its size. */

export const MAX_LINE_LENGTH = 1024 * 1024;
export const MAX_HEADER_LINES = 10_000;
export const MAX_XML_DEPTH = 64;
export const MAX_PLACEHOLDERS = 16;

/** What was too much, as the start of a sentence. */
export const EXCESS = {
  line: "This line reaches the limit of 1 MiB",
  header: "The header reaches the limit of 10,000 lines",
  xmlValue: "An XML attribute or text reaches the limit of 1 MiB",
  xmlAttributes: "This element reaches the limit of 10,000 attributes",
  xmlDepth: "The XML reaches the limit of 64 nested elements",
  placeholders: "This pattern reaches the limit of 16 placeholders",
};
