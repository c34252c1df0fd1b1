/** Questions about columns, and the values of `--columns` that answer them. */
import { t } from "../../basics/language";
import { quote } from "../../basics/wording";
import type { ImportOptions } from "../job";
import { Question, type Choice, type Excerpt } from "../question";
import { FIND_THE_REST } from "./by-choice";
import type { Sample, SampleColumn } from "./sample";

const EXCERPT_ROWS = 5;

export class Asker {
  constructor(
    private readonly sample: Sample,
    private readonly options: ImportOptions,
  ) {}

  source(prompt: string, columns = this.sample.columns): Question {
    const choices = columns
      .filter(({ addresses }) => addresses.length > 0)
      .map((column) => this.choice(column, `source=${this.nameOf(column)}`, FIND_THE_REST));
    return this.question(
      "source",
      `${prompt} ${t("Which column has the identifiers that others know, such as GND numbers?")}`,
      choices,
    );
  }

  target(columns: SampleColumn[]): Question {
    const choices = columns.map((column) => this.choice(column, `target=${this.nameOf(column)}`));
    return this.question(
      "target",
      t("Several columns could lead to your pages. Which one does?"),
      choices,
    );
  }

  address(source: SampleColumn, ids: SampleColumn[]): Question {
    const choices = [...ids, source].map((column) =>
      this.choice(
        column,
        `source=${this.nameOf(source)}`,
        `target=${column === source ? "-" : this.nameOf(column)}`,
        FIND_THE_REST,
      ),
    );
    return new Question(
      "address",
      t(
        "What is the address of your pages? Write {ID} for the part that changes, as in https://example.org/person/{ID}.",
      ),
      choices,
      t("Set it as TARGET."),
      undefined,
      this.excerpt,
    );
  }

  private question(asks: "source" | "target", prompt: string, choices: Choice[]): Question {
    const listed = choices
      .slice(0, 12)
      .map(({ heading, samples }) => `${quote(heading)} (${quote(samples[0] ?? "")})`);
    const { columns = "source,annotation,target" } = (choices[0]?.answer ?? {}) as ImportOptions;
    return new Question(
      asks,
      prompt,
      choices,
      t(
        "There are {0}. Say it with --columns (in an editor: the setting beacon.convert.columns), such as {1}.",
        listed.join(", "),
        quote(columns),
      ),
      this.sample.headings?.line,
      this.excerpt,
    );
  }

  private get excerpt(): Excerpt {
    const { columns } = this.sample;
    const first = columns[0]?.cells.slice(0, EXCERPT_ROWS) ?? [];
    return {
      headings: columns.map(headingOf),
      rows: first.map((_, row) => columns.map(({ cells }) => cells[row]!)),
    };
  }

  private choice(column: SampleColumn, ...parts: string[]): Choice {
    const samples = column.values.length > 0 ? column.values : column.addresses;
    const all = [this.options.columns ?? "", ...parts].filter(Boolean);
    return {
      heading: headingOf(column),
      samples: [...new Set(samples)].slice(0, 3),
      answer: { columns: all.join(",") },
    };
  }

  /** By heading, where `--columns` can spell it and it is the only one. */
  private nameOf({ heading, index }: SampleColumn): string {
    const namesakes = this.sample.columns.filter(
      (other) => other.heading.toLowerCase() === heading.toLowerCase(),
    );
    return /^(?:\d*|-)$|[,\n]/.test(heading) || namesakes.length > 1 ? `${index + 1}` : heading;
  }
}

export function headingOf({ heading, index }: SampleColumn): string {
  return heading || t("column {0}", String(index + 1));
}
