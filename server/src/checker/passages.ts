/** Finds the faults that take several lines. Their lines are not checked one by one. */
import type { Entry, LinkEntry } from "../format/entries";
import { REACH, type Following, type Passage, type PassageCheck, type Rule } from "../rules/rule";

/** A passage that may go on. It is all that a batch or a section hands to the next. */
export interface OpenPassage {
  readonly rule: Rule;
  /** How many more entries it is sure to take in. */
  readonly left: number;
}

export interface Walk {
  /** By index, the entries that belong to a passage. The first of each has it as its value. */
  readonly taken: ReadonlyMap<number, { rule: Rule; passage: Passage } | undefined>;
  readonly open: OpenPassage | undefined;
}

export class Passages {
  constructor(private readonly checks: readonly { rule: Rule; check: PassageCheck }[]) {}

  /** `ahead` holds the entries after these: `REACH` of them, unless the dump ends. */
  walk(entries: readonly Entry[], ahead: readonly Entry[], open?: OpenPassage): Walk {
    const taken = new Map<number, { rule: Rule; passage: Passage } | undefined>();
    const count = this.checks.length > 0 ? entries.length : 0;
    let index = 0;
    const following: Following = (step) => {
      const place = index + step;
      if (step > REACH) return undefined;
      return place < count ? entries[place] : ahead[place - count];
    };
    for (; index < count; index++) {
      const entry = entries[index]!;
      open &&= this.goOn(open, entry, following);
      if (!open && isNumbered(entry) && isNumbered(entries[index + 1] ?? ahead[0])) continue;
      const found = !open && entry.kind === "link" ? this.find(entry, following) : undefined;
      if (found) open = { rule: found.rule, left: found.passage.more };
      if (open) taken.set(index, found);
    }
    return { taken, open };
  }

  private find(
    link: LinkEntry,
    following: Following,
  ): { rule: Rule; passage: Passage } | undefined {
    const { checks } = this;
    for (let index = 0; index < checks.length; index++) {
      const passage = checks[index]!.check.find(link, following);
      if (passage) return { rule: checks[index]!.rule, passage };
    }
    return undefined;
  }

  private goOn(open: OpenPassage, entry: Entry, following: Following): OpenPassage | undefined {
    if (open.left > 0) return { rule: open.rule, left: open.left - 1 };
    const { check } = this.checks.find(({ rule }) => rule === open.rule)!;
    return check.goesOn?.(entry, following) ? open : undefined;
  }
}

/** No passage begins between two lines that begin with a number. That settles nearly all of most dumps. */
function isNumbered(entry: Entry | undefined): boolean {
  return entry?.kind === "link" && entry.isNumbered === true;
}
