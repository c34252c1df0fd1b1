/** Tells which of the links that went and came are one link that changed. */
import type { Ledger } from "./ledger";

export interface Group {
  count: number;
  /** The first few, each as its number, or as its old and its new number. */
  samples: number[][];
}

/** Each link that only one edition has is in one group. Those that `moved` changed through the header alone. */
export type Groups = Record<"moved" | "changed" | "removed" | "added", Group>;

const SAMPLES = 5;

/**
 * An old and a new link with the same source are a pair if they have the same target too, or if
 * they are all that the source lost and gained besides.
 */
export function groupLinks({ comparison, sources, ends, moves }: Ledger): Groups {
  const { links } = comparison;
  const group = (): Group => ({ count: 0, samples: [] });
  const groups = { moved: group(), changed: group(), removed: group(), added: group() };
  const isGrouped = new Uint8Array(links.table.size);
  function put(group: Group, ...numbers: number[]): void {
    if (group.count++ < SAMPLES) group.samples.push(numbers);
    for (const number of numbers) isGrouped[number] = 1;
  }
  const isOpen = (number: number): boolean => isGrouped[number] === 0;

  for (let index = 0; index < moves.length; index += 2) {
    const twin = moves.at(index + 1);
    if (links.isOnlyIn("new", twin) && isOpen(twin)) put(groups.moved, moves.at(index), twin);
  }

  const differs = (number: number): boolean =>
    isOpen(number) && (links.isOnlyIn("old", number) || links.isOnlyIn("new", number));
  for (const numbers of bySource(links.table.size, differs, (number) => sources.at(number))) {
    let gone = numbers.filter((number) => links.isOnlyIn("old", number));
    let come = numbers.filter((number) => links.isOnlyIn("new", number));
    if (numbers.length > 2) {
      const byTarget = new Map<number, number[]>();
      for (const number of come.toReversed()) {
        const end = ends.at(number);
        if (!byTarget.get(end)?.push(number)) byTarget.set(end, [number]);
      }
      for (const number of gone) {
        const twin = byTarget.get(ends.at(number))?.pop();
        if (twin !== undefined) put(groups.changed, number, twin);
      }
      [gone, come] = [gone.filter(isOpen), come.filter(isOpen)];
    }
    if (gone.length === 1 && come.length === 1) {
      put(groups.changed, gone[0]!, come[0]!);
    } else {
      for (const number of gone) put(groups.removed, number);
      for (const number of come) put(groups.added, number);
    }
  }
  return groups;
}

/** The chosen numbers, source by source, in the order in which the sources first have one. */
function* bySource(
  count: number,
  isChosen: (number: number) => boolean,
  sourceOf: (number: number) => number,
): Generator<number[]> {
  let total = 0;
  for (let number = 0; number < count; number++) if (isChosen(number)) total++;
  // For each source a chain through `chosen`, whose places count from 1.
  const heads = new Int32Array(count);
  const [chosen, next] = [new Int32Array(total + 1), new Int32Array(total + 1)];
  for (let number = count - 1, place = total; place > 0; number--) {
    if (!isChosen(number)) continue;
    chosen[place] = number;
    next[place] = heads[sourceOf(number)]!;
    heads[sourceOf(number)] = place--;
  }
  for (let first = 1; first <= total; first++) {
    if (heads[sourceOf(chosen[first]!)] !== first) continue;
    const numbers: number[] = [];
    for (let place = first; place !== 0; place = next[place]!) numbers.push(chosen[place]!);
    yield numbers;
  }
}
