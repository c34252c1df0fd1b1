/** Checks a dump as it streams by. */
import { expectedLinks, type Opening } from "../format/dump";
import { givesLink, linksIn, type Entry } from "../format/entries";
import { LinkSet } from "../format/link-set";
import { NumberList } from "../basics/number-list";
import { Checker } from "./checker";
import type { Finding, Severities } from "../rules/rule";

export class StreamCheck {
  /** The links seen so far, without the duplicates that were found. */
  links = 0;
  private readonly checker: Checker;
  private readonly distinct: LinkSet;
  private readonly firstLines = new NumberList();

  constructor(
    private readonly dump: Opening,
    severities?: Severities,
    /** Of the input, in bytes. */
    size?: number,
  ) {
    this.checker = new Checker(dump, severities);
    this.distinct = new LinkSet(this.checker.findsDuplicates ? expectedLinks(dump, size) : 0);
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
    const { checker, firstLines } = this;
    const findings: Finding[] = [];
    for (const entry of batch) {
      const found = checker.checkEntry(entry);
      for (let index = 0; index < found.length; index++) findings.push(found[index]!);
    }
    if (!checker.findsDuplicates) {
      this.links += batch.filter(givesLink).length;
      return findings;
    }
    const links = linksIn(batch, this.dump.head.header);
    this.distinct.numbersOf(links).forEach((number, index) => {
      const entry = links[index]!.tokens;
      if (number === firstLines.length) firstLines.push(entry.line);
      else findings.push(...checker.checkDuplicate(entry, firstLines.at(number)));
    });
    this.links = firstLines.length;
    return findings;
  }
}

function compareFindings({ at: a }: Finding, { at: b }: Finding): number {
  return a.written.line - b.written.line || a.written.column + a.from - (b.written.column + b.from);
}
