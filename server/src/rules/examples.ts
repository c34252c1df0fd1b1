/** Frames for the examples of the rules. */
import { XML_NAMESPACE } from "../format/xml/markup";

export const FORMAT = "#FORMAT: BEACON";
export const PREFIX = "#PREFIX: http://example.org/";
export const TARGET = "#TARGET: http://example.com/";
export const GND_HEADER = ["#PREFIX: https://d-nb.info/gnd/", TARGET, ""];

export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

export function withFields(...fields: string[]): string {
  return lines(FORMAT, ...fields);
}

export function withLinks(...links: string[]): string {
  return lines(FORMAT, PREFIX, TARGET, "", ...links);
}

export function inXml(link: string, namespace = XML_NAMESPACE): string {
  return lines(
    `<beacon xmlns="${namespace}" prefix="http://example.org/" target="http://example.com/">`,
    `  ${link}`,
    "</beacon>",
  );
}
