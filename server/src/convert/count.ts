/** Gives each link the number of its repeats as its annotation, so that they become duplicates. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { linksOf } from "../format/comparison";
import { sampled } from "../format/dump";
import { givesLink, linksIn, type Entry } from "../format/entries";
import { changeTokens, Link } from "../format/link";
import { LinkSet } from "../format/link-set";
import type { OpenDump } from "./job";
import { Notes } from "./notes";
import { RecordLink } from "./read/record-link";
import { noteUnread } from "./unread";

export async function counted(open: OpenDump, notes: Notes): Promise<OpenDump> {
  const distinct = new LinkSet();
  const numbersOf = (links: Link[]): number[] =>
    distinct.numbersOf(
      links.map(({ tokens, header }) => new Link(changeTokens(tokens, { annotation: "" }), header)),
    );
  const first = await open(new Notes());
  if (first.head.header.relationPattern)
    throw new Refusal(
      t("Links cannot be counted where RELATION is a pattern, as it uses their annotation token."),
    );
  const counts: number[] = [];
  for await (const links of linksOf(first))
    for (const number of numbersOf(links)) counts[number] = (counts[number] ?? 0) + 1;
  notes.remark(t("The annotation is the number of times that the input has the link."));

  return async (notes) => {
    const { head, batches } = await open(notes);
    async function* entries(): AsyncGenerator<Entry[]> {
      for await (const batch of batches) {
        const numbers = numbersOf(linksIn(batch, head.header));
        let next = 0;
        yield batch.map((entry) => {
          if (!givesLink(entry)) return entry;
          noteUnread(entry, {}, notes);
          const annotation = String(counts[numbers[next++]!]);
          return new RecordLink(changeTokens(entry, { annotation }), entry.line, head.header);
        });
      }
    }
    return { head, ...(await sampled(entries())) };
  };
}
