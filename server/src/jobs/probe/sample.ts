/** Chooses the targets to try. */
import { linksOf } from "../../format/comparison";
import type { Dump } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import type { Link } from "../../format/link";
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
export async function sampleTargets(dump: Dump, size: number): Promise<Target[]> {
  const room = Math.max(500, 8 * size);
  let candidates = new Map<string, Target>();
  let [seen, stride] = [0, 1];
  let last: Link | undefined;

  function consider({ target, tokens }: Link): void {
    const address = webAddress(target);
    if (address && !candidates.has(withoutFragment(address)))
      candidates.set(withoutFragment(address), { address, link: tokens as LinkEntry });
  }

  for await (const links of linksOf(dump)) {
    for (const link of links) {
      last = link;
      if (seen++ % stride !== 0) continue;
      consider(link);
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
