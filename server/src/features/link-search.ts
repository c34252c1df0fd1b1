/** Links as workspace symbols, found by an identifier or by words of their annotation. */
import { SymbolKind, type SymbolInformation } from "vscode-languageserver";
import { printable } from "../basics/wording";
import type { Input } from "../bytes/input";
import { normalize } from "../format/characters";
import { linksOf } from "../format/comparison";
import type { ReadOptions } from "../format/dump";
import type { LinkEntry } from "../format/entries";
import type { Link } from "../format/link";
import { labelOf } from "../jobs/links";
import { partsOf } from "../jobs/parts";
import { sourceRangeOf } from "../jobs/source-index";
import { Wanted } from "../jobs/wanted";

const MOST_SYMBOLS = 200;

export class LinkSearch {
  /** Kept apart, so that the many links that merely hold the query cannot crowd them out. */
  private readonly exact: SymbolInformation[] = [];
  private readonly partial: SymbolInformation[] = [];
  private readonly query: string;
  private readonly words: string[];

  constructor(query: string) {
    this.query = normalize(query);
    this.words = this.query.toLowerCase().split(" ");
  }

  get symbols(): SymbolInformation[] {
    return [...this.exact, ...this.partial].slice(0, MOST_SYMBOLS);
  }

  async read(uri: string, input: Input, options: ReadOptions): Promise<void> {
    const { exact, partial, query, words } = this;
    const wanted = new Wanted([query]);
    const symbolOf = (link: Link<LinkEntry>, name: string): SymbolInformation => ({
      // Copies, as a slice would keep the whole chunk that it was cut from.
      name: structuredClone(printable(name)),
      containerName: structuredClone(printable(labelOf(link, input.name))),
      kind: SymbolKind.Key,
      location: { uri, range: sourceRangeOf(link.tokens) },
    });
    for await (const part of partsOf(input, options)) {
      const isWanted = wanted.under(part.head.header.prefix);
      for await (const links of linksOf(part)) {
        for (const link of links) {
          // Editors drop a symbol whose name does not fit the query, so the name holds what was matched.
          if (isWanted(link)) {
            if (exact.length < MOST_SYMBOLS) exact.push(symbolOf(link, nameOf(query, link.tokens)));
          } else if (partial.length < MOST_SYMBOLS) {
            const name = nameOf(link.tokens.source, link.tokens);
            const lower = name.toLowerCase();
            if (words.every((word) => lower.includes(word))) partial.push(symbolOf(link, name));
          }
        }
      }
    }
  }
}

function nameOf(identifier: string, { annotation, description }: LinkEntry): string {
  return identifier + (annotation && ` ${annotation}`) + (description && ` ${description}`);
}
