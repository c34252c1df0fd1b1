/** A conversion that also names the errors in its input. The command line, the server and the library share it. */
import { t } from "../basics/language";
import { convert, type ConvertOptions } from "../convert/convert";
import { Notes, type Note, type Reading } from "../convert/notes";
import { amountOf, type Noun } from "../convert/nouns";
import type { Opening } from "../format/dump";
import { asText, type Chunk, type Input } from "../bytes/input";
import { Refusal } from "../basics/refusal";
import { Checker } from "../checker/checker";
import { Tally } from "../checker/tally";
import { InputErrors } from "./input-errors";

export interface ConversionOptions extends ConvertOptions {
  /** Refuse, at the end, if the input has errors or something was left out. */
  strict?: boolean;
}

/** What a conversion has done. */
export interface Outcome {
  links: number;
  /** How many rows, records, lines or links gave no link. */
  leftOut: { count: number; unit: Noun };
  /** Empty unless a table was read. */
  chosen: Reading;
  /** Only an update has it. */
  turnover?: { came: number; went: number };
}

/** For the start of a message: "6 links, 2 rows left out". */
export function summaryOf({ links, leftOut, turnover }: Outcome): string {
  const parts = [amountOf(links, "link")];
  if (turnover) parts.push(t("{0} came", turnover.came), t("{0} went", turnover.went));
  if (leftOut.count > 0) parts.push(t("{0} left out", amountOf(leftOut.count, leftOut.unit)));
  return parts.join(", ");
}

export class Conversion {
  /** How many characters `output` has given. */
  length = 0;
  private readonly converted = new Notes();
  private readonly errors = new InputErrors();

  constructor(
    private readonly input: Input,
    private readonly options: ConversionOptions,
  ) {}

  /** Complete once the output is. */
  get notes(): Note[] {
    return [...this.errors.notes, ...this.converted.all];
  }

  /** Complete once the output is. */
  get outcome(): Outcome {
    const { links, leftOut, chosen, turnover } = this.converted;
    return { links, leftOut, chosen, turnover };
  }

  async *output(): AsyncGenerator<string> {
    for await (const text of asText(this.chunks())) {
      this.length += text.length;
      yield text;
    }
  }

  /** The same output, in part as UTF-8. Such a chunk lasts only until the next has come. */
  async *chunks(): AsyncGenerator<Chunk> {
    yield* convert(this.input, this.options, this.converted, (dump) => {
      this.warnOfCommonFault(dump);
      return this.errors.begin(dump);
    });
    this.errors.end();
    if (this.options.strict && this.notes.some((note) => note.isLoss)) {
      throw new Refusal(
        t("A strict conversion fails if the input has errors or something is left out."),
      );
    }
  }

  /** Warnings are the business of a check, unless most links have the same one: then little of the output is as meant. */
  private warnOfCommonFault(dump: Opening): void {
    const checker = new Checker(dump);
    const tally = new Tally(1);
    for (const finding of dump.sample.flatMap((link) => checker.checkLink(link)))
      tally.add(finding);
    for (const {
      rule,
      count,
      first: [first],
    } of tally.rules) {
      if (first?.severity !== "warning" || count <= dump.sample.length / 2) continue;
      this.converted.remark(
        t(
          "Most links have the warning {0}, first in line {1}: {2}",
          rule.code,
          String(first.at.range.start.line + 1),
          first.message,
        ),
      );
    }
  }
}
