import { prefixOf } from "./markup";

/** The namespace declarations that are in force. saxes can keep them too, at half its speed. */
export class Namespaces {
  private readonly bindings = [
    { depth: 0, prefix: "xml", uri: "http://www.w3.org/XML/1998/namespace" },
  ];

  /** Takes an attribute of the element that opens at this depth. */
  declare(name: string, uri: string, depth: number): void {
    if (name === "xmlns" || name.startsWith("xmlns:"))
      this.bindings.push({ depth, prefix: name.slice("xmlns:".length), uri });
  }

  leave(depth: number): void {
    while (this.bindings.at(-1)!.depth >= Math.max(1, depth)) this.bindings.pop();
  }

  /** It is empty for no namespace, and undefined for a prefix that is not declared. */
  uriOf(name: string): string | undefined {
    const prefix = prefixOf(name);
    const uri = this.bindings.findLast((binding) => binding.prefix === prefix)?.uri;
    return prefix === "" ? (uri ?? "") : uri;
  }
}
