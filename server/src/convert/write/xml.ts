import { translatable } from "../../basics/language";
import {
  attributeName,
  escapeXml,
  isForeign,
  linkAttributes,
  XML_NAMESPACE,
} from "../../format/xml/markup";
import type { WriteJob, Writer } from "../job";
import { currentFields, withoutRepeats } from "./fields";

export function writeXml({ header, notes }: WriteJob): Writer {
  const fields = withoutRepeats(currentFields(header), notes, () => false);
  // Beside the older SOURCE, SOURCESET needs its full name.
  const hasSource = fields.some((field) => field.name === "SOURCE");
  const attributes = fields.map(({ name, value, line }) => {
    const attribute = hasSource ? name.toLowerCase() : attributeName(name);
    if (!isForeign(attribute)) return `\n        ${attribute}="${escapeXml(value)}"`;
    notes.leaveOut("meta field", translatable("its name cannot be written in XML"), line);
    return "";
  });
  return {
    start: `<?xml version="1.0" encoding="UTF-8"?>\n<beacon xmlns="${XML_NAMESPACE}"${attributes.join("")}>\n`,
    link: ({ tokens }) => `  <link ${linkAttributes(tokens)}/>\n`,
    end: () => "</beacon>\n",
  };
}
