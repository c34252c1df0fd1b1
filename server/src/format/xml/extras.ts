import { SaxesParser } from "saxes";
import { tidyBlanks } from "../characters";
import { isUnread } from "./link-element";
import { isForeign, prefixOf } from "./markup";

/**
 * Finds all in BEACON XML that is neither a link nor a meta field. It has an XML parser of its own,
 * so that it also sees what our parser passes over.
 */
export class XmlExtras {
  private readonly saxes = new SaxesParser();

  constructor(see: (text: string, line: number) => void) {
    const { saxes } = this;
    const found = (text: string): void => see(text, saxes.line - 1);
    const open: { isLink: boolean; isSource: boolean }[] = [];
    let prefix = "";
    const onText = (text: string): void => {
      if (tidyBlanks(text) !== "" && !open.at(-1)?.isSource) found(tidyBlanks(text));
    };
    saxes.on("opentag", ({ name, attributes }) => {
      const isRoot = open.length === 0;
      if (isRoot) prefix = prefixOf(name);
      const isLink = (name === "link" || name === `${prefix}:link`) && !open.at(-1)?.isLink;
      open.push({ isLink, isSource: isLink && !("source" in attributes || "id" in attributes) });
      if (!isLink) found(`<${name}>`);
      for (const [attribute, value] of Object.entries(attributes)) {
        const isExtra = isRoot
          ? isForeign(attribute) && attribute !== (prefix ? `xmlns:${prefix}` : "xmlns")
          : !isLink || isUnread(attribute, attributes);
        if (isExtra) found(`${attribute}=${value}`);
      }
    });
    saxes.on("closetag", () => open.pop());
    saxes.on("text", onText);
    saxes.on("cdata", onText);
    saxes.on("comment", (text) => found(`<!--${text}-->`));
    saxes.on("doctype", (text) => found(`<!DOCTYPE${text}>`));
    saxes.on("processinginstruction", ({ target, body }) => found(`<?${target} ${body}?>`));
    // Our own parser reports these.
    saxes.on("error", () => {});
  }

  push(chunk: string): void {
    this.saxes.write(chunk);
  }
}
