/** Finds out whether two texts hold the same. They are read side by side, so only what is dropped or moved takes memory. */
import { NumberList } from "../basics/number-list";
import type { Work } from "../basics/work";
import { FingerprintTable } from "./fingerprint-table";
import { Hasher } from "./hasher";
import type { Inventory, Item, Kind } from "./inventory";

export interface Loss {
  kind: Kind | "added" | "parted";
  line?: number;
}

/** The first item that is lost, or else whether there is a new link or field. A link is needed once, however often it stood. */
export function* findLoss(before: Inventory, after: Inventory): Work<Loss | undefined> {
  const rest = new Balance();
  const [dropped, added] = [new OpenLinks(), new OpenLinks()];
  const newLinks = linksOf(after, (item) => rest.count(item, -1));
  let next: IteratorResult<Item | undefined> | undefined;
  for (const link of linksOf(before, (item) => rest.count(item, 1))) {
    if (!link) {
      yield;
      continue;
    }
    while (!next || (!next.done && !next.value)) if (!(next = newLinks.next()).value) yield;
    if (!next.done && next.value?.key === link.key) next = undefined;
    else dropped.add(link);
  }
  for (next ??= newLinks.next(); !next.done; next = newLinks.next()) {
    if (!next.value) yield;
    else if (!dropped.tickOff(next.value)) added.add(next.value);
  }
  if (before.fault ?? after.fault) return undefined;
  const kind = after.borders > 0 ? "parted" : "link";
  // What is still open may repeat a link that was passed in step.
  const line = yield* dropped.firstMissingIn(after);
  const { lost } = rest;
  if (line !== undefined && line <= (lost?.line ?? Infinity)) return { kind, line };
  if (lost) return lost;
  const hasMore = rest.hasNewField || (yield* added.firstMissingIn(before)) !== undefined;
  return hasMore ? { kind: "added" } : undefined;
}

/** The links, with a pause after each batch. */
function* linksOf(text: Inventory, seeOther?: (item: Item) => void): Generator<Item | undefined> {
  for (const batch of text.batches()) {
    for (const item of batch) {
      if (item.kind === "link") yield item;
      else seeOther?.(item);
    }
    yield undefined;
  }
}

/** How much more often each field and other text stands in the old text than in the new. */
class Balance {
  private readonly items = new Map<string, { kind: Kind; line?: number; due: number }>();

  count({ kind, key, line }: Item, step: 1 | -1): void {
    const item = this.items.get(kind + key) ?? { kind, due: 0 };
    if (step > 0) item.line ??= line;
    if ((item.due += step) === 0 && kind === "other") this.items.delete(kind + key);
    else this.items.set(kind + key, item);
  }

  get lost(): Loss | undefined {
    return [...this.items.values()]
      .filter(({ due }) => due > 0)
      .sort((a, b) => a.line! - b.line!)[0];
  }

  get hasNewField(): boolean {
    return [...this.items.values()].some(
      ({ kind, line }) => kind === "field" && line === undefined,
    );
  }
}

/** Links of one text that have yet to be found in the other. */
class OpenLinks {
  private readonly table = new FingerprintTable();
  private readonly hasher = new Hasher();
  private readonly fingerprint = new Int32Array(4);
  private readonly lines = new NumberList();
  private readonly isFound: boolean[] = [];
  private open = 0;

  add(link: Item): void {
    const [number] = this.table.numbersOf(this.fingerprintOf(link), 1);
    if (number !== this.isFound.length) return;
    this.lines.push(link.line);
    this.isFound.push(false);
    this.open++;
  }

  tickOff(link: Item): boolean {
    const number = this.table.find(this.fingerprintOf(link), 0);
    if (number < 0) return false;
    if (!this.isFound[number]) this.open--;
    return (this.isFound[number] = true);
  }

  /** The line of the first link that this text lacks. */
  *firstMissingIn(text: Inventory): Work<number | undefined> {
    for (const link of this.open > 0 ? linksOf(text) : []) {
      if (link) this.tickOff(link);
      else yield;
      if (this.open === 0) break;
    }
    return this.open > 0 ? this.lines.at(this.isFound.indexOf(false)) : undefined;
  }

  private fingerprintOf({ key }: Item): Int32Array {
    const { hasher, fingerprint } = this;
    hasher.input.addText(key);
    hasher.digest(fingerprint, 0);
    return fingerprint;
  }
}
