/** Finds where a second dump begins in a file that was put together with `cat`. */
import { t } from "../../basics/language";
import { MAX_HEADER_LINES } from "../../basics/limits";
import { aside, isFatal, type Aside, type Entry } from "../entries";
import type { Head } from "../head";
import { Header, PATTERN_FIELD, SIDES } from "../header";

/** Takes the entries after the head, and holds back each run of meta lines until it has ended. */
export class JointFinder {
  /** Stands for the first line of the second dump, once that is found. */
  joint: Aside | undefined;
  /** From a meta line on, all up to the next link. After a joint, the second dump's first entries. */
  run: Entry[] = [];
  /** As it is written: fields that are set beside the input hold for both dumps alike. */
  private readonly header: Header;

  constructor(head: Head) {
    this.header = headerOf(head.entries);
  }

  /** Adds to `entries` what is now known to belong to the first dump, or else the joint. */
  take(entry: Entry, entries: Entry[]): void {
    if (this.run.length > 0 && (endsRun(entry) || this.run.length >= MAX_HEADER_LINES))
      this.end(entries);
    if (entry.kind === "field" || this.run.length > 0) this.run.push(entry);
    else entries.push(entry);
  }

  end(entries: Entry[]): void {
    const [first] = this.run;
    if (!first || this.joint) return;
    const name = changedPattern(this.header, headerOf(this.run));
    if (name) {
      const detail = t(
        "A second dump with another {0} begins here, so its links would get wrong addresses. Keep each dump in a file of its own, or make one of them with “beacon merge”, which reads this file part by part",
        name,
      );
      entries.push((this.joint = aside("dump-joined", first, detail)));
    } else {
      for (const entry of this.run) entries.push(entry);
      this.run = [];
    }
  }
}

/** Among meta lines, what starts with `#` is a comment, though below the first link it is read as one. */
function endsRun(entry: Entry): boolean {
  return entry.kind === "link" ? !entry.source.startsWith("#") : isFatal(entry);
}

function headerOf(entries: readonly Entry[]): Header {
  return new Header(entries.filter((entry) => entry.kind === "field"));
}

/** A pattern that only one of the two gives counts if the run is a header, and not a forgotten line. */
function changedPattern(header: Header, run: Header): string | undefined {
  const hasFormat = run.field("FORMAT") !== undefined && run.fields.length > 1;
  const restates = SIDES.some(
    (side) => !header.patternOf(side).isDefault && !run.patternOf(side).isDefault,
  );
  const side = SIDES.find((side) => {
    const [old, given] = [header.patternOf(side), run.patternOf(side)];
    if (old.text === given.text) return false;
    if (old.isDefault) return hasFormat || restates;
    return hasFormat || !given.isDefault;
  });
  return side && PATTERN_FIELD[side];
}
