/** Checks a dump as it streams by. */
import type { Opening } from "../format/dump";
import { givesLink, type Entry } from "../format/entries";
import { Link } from "../format/link";
import { LinkSet } from "../format/link-set";
import { NumberList } from "../format/number-list";
import { Checker } from "./checker";
import type { Finding, Severities } from "./rule";

export class StreamCheck {
  /** The links seen so far, without the duplicates that were found. */
  links = 0;
  private readonly checker: Checker;
  private readonly distinct = new LinkSet();
  private readonly firstLines = new NumberList();

  constructor(
    private readonly dump: Opening,
    severities?: Severities,
  ) {
    this.checker = new Checker(dump, severities);
  }

  /** All findings, batch by batch, in the order of the file. */
  async *findings(batches: AsyncIterable<Entry[]>): AsyncGenerator<Finding[]> {
    let waiting = this.checkHead().sort(compareFindings);
    for await (const batch of batches) {
      const lastLine = batch.at(-1)?.line ?? -1;
      const due = waiting.filter(({ at }) => at.written.line <= lastLine);
      waiting = waiting.slice(due.length);
      yield due.concat(this.checkBatch(batch)).sort(compareFindings);
    }
    yield waiting;
  }

  checkHead(): Finding[] {
    return this.checker.checkHead();
  }

  checkBatch(batch: readonly Entry[]): Finding[] {
    const { checker, distinct, firstLines } = this;
    const { header } = this.dump.head;
    const findings: Finding[] = [];
    for (const entry of batch) {
      for (const finding of checker.checkEntry(entry)) findings.push(finding);
      if (!givesLink(entry)) continue;
      const number = checker.findsDuplicates
        ? distinct.numberOf(new Link(entry, header))
        : this.links;
      if (number < this.links)
        findings.push(...checker.checkDuplicate(entry, firstLines.at(number)));
      else {
        this.links++;
        if (checker.findsDuplicates) firstLines.push(entry.line);
      }
    }
    return findings;
  }
}

export function compareFindings({ at: a }: Finding, { at: b }: Finding): number {
  return a.written.line - b.written.line || a.written.column + a.from - (b.written.column + b.from);
}
