/** Checks a dump as it streams by. */
import { expectedLinks, type Opening } from "../format/dump";
import { givesLink, isFatal, linksIn, type Entry } from "../format/entries";
import { LinkSet } from "../format/link-set";
import { NumberList } from "../basics/number-list";
import { Checker } from "./checker";
import type { OpenPassage } from "./passages";
import { REACH, type Finding, type Rule, type Severities } from "../rules/rule";

export class StreamCheck {
  /** The links seen so far, without the duplicates that were found. */
  links = 0;
  private readonly checker: Checker;
  private readonly distinct: LinkSet;
  private readonly firstLines = new NumberList();
  /** For the links that first stood in a passage: where they first stand on their own. */
  private readonly laterLines = new Map<number, number>();
  private readonly saidOnce = new Set<Rule>();
  private held: Entry[] = [];
  private open: OpenPassage | undefined;
  private rows = 0;
  private hasFatal = false;

  constructor(
    private readonly dump: Opening,
    severities?: Severities,
    /** Of the input, in bytes. */
    size?: number,
  ) {
    this.checker = new Checker(dump, severities);
    this.distinct = new LinkSet(this.checker.findsDuplicates ? expectedLinks(dump, size) : 0);
  }

  /** All findings, batch by batch, in the order of the file. What only its end shows comes last. */
  async *findings(batches: AsyncIterable<Entry[]>): AsyncGenerator<Finding[]> {
    let waiting = this.checkHead();
    for await (const batch of batches) {
      waiting = waiting.concat(this.push(batch)).sort(compareFindings);
      const nextLine = this.held[0]?.line ?? 0;
      const notDue = waiting.findIndex(({ at }) => at.written.line >= nextLine);
      yield waiting.splice(0, notDue < 0 ? waiting.length : notDue);
    }
    yield waiting.concat(this.end()).sort(compareFindings);
  }

  checkHead(): Finding[] {
    return this.checker.checkHead();
  }

  /** Checks all but the last few entries, which wait for their neighbours in the next batch. */
  push(batch: readonly Entry[]): Finding[] {
    // The mark of an encoding is no line, and must not part two that belong together.
    const marks = batch.filter(isEncodingMark);
    const entries = this.held.concat(
      marks.length > 0 ? batch.filter((entry) => !isEncodingMark(entry)) : batch,
    );
    this.held = entries.splice(-REACH);
    const findings = this.checkBatch(entries, this.held);
    return findings.concat(marks.flatMap((mark) => this.checker.checkEntry(mark)));
  }

  /** After the last `push`: what is wrong with the last entries, and what only the end shows. */
  end(): Finding[] {
    const last = this.checkBatch(this.held.splice(0));
    const isExplained = this.hasFatal || this.saidOnce.size > 0;
    return last.concat(isExplained ? [] : this.checker.checkEnd({ rows: this.rows }));
  }

  /** Checks these entries at once. It knows no more of what follows them than `ahead`. */
  checkBatch(batch: readonly Entry[], ahead: readonly Entry[] = []): Finding[] {
    const { checker } = this;
    const { taken, open } = checker.passages.walk(batch, ahead, this.open);
    this.open = open;
    const findings: Finding[] = [];
    const inPassages = new Set<Entry>();
    for (let index = 0; index < batch.length; index++) {
      const entry = batch[index]!;
      if (entry.kind === "link") this.rows++;
      else this.hasFatal ||= isFatal(entry);
      if (taken.size > 0 && taken.has(index)) {
        inPassages.add(entry);
        const found = taken.get(index);
        if (!found || this.saidOnce.has(found.rule)) continue;
        if (found.rule.isSaidOnce) this.saidOnce.add(found.rule);
        findings.push(...checker.findingsOf(found.rule, found.passage));
      } else {
        const found = checker.checkEntry(entry);
        for (let index = 0; index < found.length; index++) findings.push(found[index]!);
      }
    }
    if (checker.findsDuplicates) this.findDuplicates(batch, inPassages, findings);
    else this.links += batch.filter(givesLink).length;
    return findings;
  }

  /** A line of a passage counts as a link, but neither is a duplicate nor makes one. */
  private findDuplicates(
    batch: readonly Entry[],
    inPassages: Set<Entry>,
    findings: Finding[],
  ): void {
    const { firstLines, laterLines } = this;
    const links = linksIn(batch, this.dump.head.header);
    this.distinct.numbersOf(links).forEach((number, index) => {
      const entry = links[index]!.tokens;
      const isInPassage = inPassages.size > 0 && inPassages.has(entry);
      if (number === firstLines.length) return firstLines.push(isInPassage ? -1 : entry.line);
      if (isInPassage) return;
      const firstLine = laterLines.get(number) ?? firstLines.at(number);
      if (firstLine < 0) laterLines.set(number, entry.line);
      else findings.push(...this.checker.checkDuplicate(entry, firstLine));
    });
    this.links = firstLines.length;
  }
}

function isEncodingMark(entry: Entry): boolean {
  return entry.kind === "aside" && entry.reason === "encoding";
}

function compareFindings({ at: a }: Finding, { at: b }: Finding): number {
  return a.written.line - b.written.line || a.written.column + a.from - (b.written.column + b.from);
}
