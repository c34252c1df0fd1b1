/** Chooses the targets to try. */
import { refuseFatal, type Dump } from "../../format/dump";
import { givesLink, type Entry, type LinkEntry } from "../../format/entries";
import { Link } from "../../format/link";
import { webAddress, withoutFragment } from "./addresses";

export interface Target {
  readonly address: URL;
  /** The first link that has it. */
  readonly link: LinkEntry;
}

/**
 * Different web addresses from the first link to the last, by their places alone, so that a file
 * always gives the same. In one pass: whenever the candidates get many, every second one goes.
 */
export async function sampleTargets(
  { head }: Dump,
  batches: AsyncIterable<Entry[]>,
  size: number,
): Promise<Target[]> {
  const room = Math.max(500, 8 * size);
  let candidates = new Map<string, Target>();
  let [seen, stride] = [0, 1];
  let last: LinkEntry | undefined;

  function consider(link: LinkEntry): void {
    const address = webAddress(new Link(link, head.header).target);
    if (address && !candidates.has(withoutFragment(address)))
      candidates.set(withoutFragment(address), { address, link });
  }

  refuseFatal(head.entries);
  for await (const batch of batches) {
    refuseFatal(batch);
    for (const entry of batch) {
      if (!givesLink(entry)) continue;
      last = entry;
      if (seen++ % stride !== 0) continue;
      consider(entry);
      if (candidates.size <= room) continue;
      candidates = new Map([...candidates].filter((_, index) => index % 2 === 0));
      stride *= 2;
    }
  }
  if (last) consider(last);
  return spread([...candidates.values()], size);
}

function spread<T>(items: T[], size: number): T[] {
  if (items.length <= size) return items;
  const step = (items.length - 1) / Math.max(1, size - 1);
  return Array.from({ length: size }, (_, index) => items[Math.round(index * step)]!);
}
