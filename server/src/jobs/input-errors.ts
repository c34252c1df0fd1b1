/** The errors of dumps that are read for their links. Warnings are the business of a check. */
import { t } from "../basics/language";
import { StreamCheck } from "../checker/stream-check";
import { Tally } from "../checker/tally";
import type { Note } from "../convert/notes";
import type { Dump, Opening } from "../format/dump";
import type { Entry } from "../format/entries";
import type { Finding } from "../rules/rule";
import { RULES } from "../rules/table";

/** No error is found in a single link, so none hides in a run, which the rules do not see. */
const ERRORS_ONLY = Object.fromEntries(
  RULES.filter((rule) => rule.severity !== "error").map((rule) => [rule.code, "off" as const]),
);

export class InputErrors {
  private readonly tally = new Tally(1);
  private check: StreamCheck | undefined;

  /** One for each rule, with its first finding. */
  get notes(): Note[] {
    return this.tally.rules.map(({ rule: { code }, count, first: [first] }) => {
      const { at, message } = first!;
      const line = String(at.range.start.line + 1);
      return {
        message:
          count > 1
            ? t("Error {0} in line {1} and {2} more: {3}", code, line, count - 1, message)
            : t("Error {0} in line {1}: {2}", code, line, message),
        isLoss: true,
      };
    });
  }

  /** The same dump, which is checked as it is read. */
  watch(dump: Dump): Dump {
    return { ...dump, batches: this.checked(dump) };
  }

  /** Checks the head, and gives what takes each batch. */
  begin(dump: Opening): (batch: readonly Entry[]) => void {
    const check = (this.check = new StreamCheck(dump, ERRORS_ONLY));
    this.add(check.checkHead());
    return (batch) => this.add(check.push(batch));
  }

  /** After a dump's last batch. */
  end(): void {
    this.add(this.check?.end() ?? []);
  }

  private async *checked(dump: Dump): AsyncGenerator<Entry[]> {
    const take = this.begin(dump);
    for await (const batch of dump.batches) {
      take(batch);
      yield batch;
    }
    this.end();
  }

  private add(findings: readonly Finding[]): void {
    for (const finding of findings) this.tally.add(finding);
  }
}
