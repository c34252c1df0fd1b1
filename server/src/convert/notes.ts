import { t, translatable } from "../basics/language";
import type { Column } from "./cells";
import { amountOf, type Noun } from "./nouns";

export interface Note {
  message: string;
  /** Whether something of the input is missing from the output. */
  isLoss: boolean;
}

/** How a table was read. */
export interface Reading {
  sheet?: string;
  /** The headings that each part of a link is taken from. */
  columns?: Partial<Record<Column, string[]>>;
  /** The name of the authority file that the sources were found to belong to. */
  authority?: string;
}

/** What would have been a link. */
const UNITS: Noun[] = ["row", "record", "line", "link"];

/** A note without a place, with the place of the only case, and with that of the first. */
const SENTENCES = {
  leaveOut: {
    nowhere: translatable("Left out {0}: {1}."),
    only: translatable("Left out {0}, in line {2}: {1}."),
    first: translatable("Left out {0}, the first in line {2}: {1}."),
  },
  change: {
    nowhere: translatable("Changed {0}: {1}."),
    only: translatable("Changed {0}, in line {2}: {1}."),
    first: translatable("Changed {0}, the first in line {2}: {1}."),
  },
  skip: {
    nowhere: translatable("Skipped {0}: {1}."),
    only: translatable("Skipped {0}, in line {2}: {1}."),
    first: translatable("Skipped {0}, the first in line {2}: {1}."),
  },
};

interface Counted {
  deed: keyof typeof SENTENCES;
  noun: Noun;
  count: number;
  line: number | undefined;
}

/**
 * What the user must know about a conversion. Nothing is left out without a note.
 *
 * A `reason` is a sentence without its full stop, and in German starts with a capital. As it may be
 * given for every link, it is `translatable` unless it has values, and is translated here, once.
 */
export class Notes {
  readonly chosen: Reading = {};
  /** How many links have been written. */
  links = 0;
  /** In an update, how many links are new and how many are gone. */
  turnover: { came: number; went: number } | undefined;
  private readonly remarks: Note[] = [];
  private readonly byReason = new Map<string, Counted>();

  get all(): Note[] {
    const counted = [...this.byReason].map(([reason, { deed, noun, count, line }]) => {
      const { nowhere, only, first } = SENTENCES[deed];
      const sentence = line === undefined ? nowhere : count === 1 ? only : first;
      const message = t(sentence, amountOf(count, noun), t(reason), String((line ?? 0) + 1));
      return { message, isLoss: deed !== "skip" };
    });
    return [...this.remarks, ...counted];
  }

  /** How many rows, records, lines or links gave no link in the output. */
  get leftOut(): { count: number; unit: Noun } {
    const lost = [...this.byReason.values()].filter(
      ({ deed, noun }) => deed === "leaveOut" && UNITS.includes(noun),
    );
    const unit = UNITS.find((unit) => lost.some(({ noun }) => noun === unit)) ?? "row";
    return { count: lost.reduce((sum, { count }) => sum + count, 0), unit };
  }

  remark(message: string, isLoss = false): void {
    if (!this.remarks.some((note) => note.message === message))
      this.remarks.push({ message, isLoss });
  }

  leaveOut(noun: Noun, reason: string, line?: number): void {
    this.count("leaveOut", noun, reason, line);
  }

  change(noun: Noun, reason: string, line?: number): void {
    this.count("change", noun, reason, line);
  }

  /** For what is passed over on purpose, and so is no loss. */
  skip(noun: Noun, reason: string, line?: number): void {
    this.count("skip", noun, reason, line);
  }

  private count(deed: Counted["deed"], noun: Noun, reason: string, line?: number): void {
    const counted = this.byReason.get(reason);
    if (counted) counted.count++;
    else this.byReason.set(reason, { deed, noun, count: 1, line });
  }
}
