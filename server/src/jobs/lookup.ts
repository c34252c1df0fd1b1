/** The links of some identifiers in many dumps, in one pass. The command line and the library share it. */
import type { Input } from "../bytes/input";
import { linksOf } from "../format/comparison";
import { LinkSet } from "../format/link-set";
import { labelOf, plainLink, type PlainLink } from "./links";
import { checkedPartsOf, type AcrossOptions } from "./parts";
import { Wanted } from "./wanted";

export interface FoundLink extends PlainLink {
  label: string;
  file: string;
  /** Counted from 1. */
  line: number;
}

/** In the order of the files and their lines. A link that a dump repeats is given once. */
export async function* lookup(
  identifiers: Iterable<string>,
  inputs: Iterable<Input>,
  options: AcrossOptions,
): AsyncGenerator<FoundLink[]> {
  const wanted = new Wanted(identifiers);
  for (const input of inputs) {
    const file = input.name;
    try {
      for await (const part of checkedPartsOf(input, options)) {
        const isWanted = wanted.under(part.head.header.prefix);
        const distinct = new LinkSet();
        for await (const batch of linksOf(part)) {
          const links = batch.filter(isWanted);
          if (links.length === 0) continue;
          yield distinct.takeNew(links).map((link) => ({
            ...plainLink(link),
            label: labelOf(link, file),
            file,
            line: link.tokens.line + 1,
          }));
        }
      }
    } catch (error) {
      options.onFailure(input, error);
    }
  }
}
