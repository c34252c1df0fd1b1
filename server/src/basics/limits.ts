/** Past these limits input is refused, so that no file can take time or memory beyond its size. */
import { translatable } from "./language";

export const MAX_LINE_LENGTH = 1024 * 1024;
export const MAX_HEADER_LINES = 10_000;
export const MAX_XML_DEPTH = 64;
export const MAX_PLACEHOLDERS = 16;

/** What was too much, as a sentence without its full stop. Show it with `t`. */
export const EXCESS = {
  line: translatable("This line reaches the limit of 1 MiB"),
  header: translatable("The header reaches the limit of 10,000 lines"),
  xmlValue: translatable("An XML attribute or text reaches the limit of 1 MiB"),
  xmlAttributes: translatable("This element reaches the limit of 10,000 attributes"),
  xmlDepth: translatable("The XML reaches the limit of 64 nested elements"),
  placeholders: translatable("This pattern reaches the limit of 16 placeholders"),
};
