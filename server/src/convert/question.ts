import { Refusal } from "../basics/refusal";

export interface Choice {
  /** The heading of a column, the name of a sheet, or a relation. */
  heading: string;
  /** A few of its values. */
  samples: string[];
  /** The options that choose it, to be laid over those of the refused conversion. */
  answer: { columns: string } | { sheet: string } | { relation: string };
}

/** The first rows of a table, to ask over. */
export interface Excerpt {
  headings: string[];
  rows: string[][];
}

/**
 * An input that can be read in several ways. The message says what to type, and the rest lets an
 * editor ask. To answer `address`, set TARGET as well: its choices are what can stand for {ID}.
 */
export class Question extends Refusal {
  constructor(
    readonly asks: "source" | "target" | "address" | "sheet" | "relation",
    /** The question alone, with no word of options. */
    readonly prompt: string,
    readonly choices: Choice[],
    advice: string,
    line?: number,
    /** Only a question about columns has it. */
    readonly table?: Excerpt,
  ) {
    super(`${prompt} ${advice}`, line);
  }
}
