import { count } from "../basics/wording";
import type { Column } from "./cells";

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
const UNITS = ["row", "record", "line", "link"];

interface Counted {
  verb: string;
  noun: string;
  count: number;
  isLoss: boolean;
  line: number | undefined;
}

/** What the user must know about a conversion. Nothing is left out without a note. */
export class Notes {
  readonly chosen: Reading = {};
  /** How many links have been written. */
  links = 0;
  /** In an update, how many links are new and how many are gone. */
  turnover: { came: number; went: number } | undefined;
  private readonly remarks: Note[] = [];
  private readonly byReason = new Map<string, Counted>();

  get all(): Note[] {
    const counted = [...this.byReason].map(
      ([reason, { verb, noun, count: number, isLoss, line }]) => {
        const where =
          line === undefined ? "" : `, ${number > 1 ? "the first " : ""}in line ${line + 1}`;
        return { message: `${verb} ${count(number, noun)}${where}: ${reason}.`, isLoss };
      },
    );
    return [...this.remarks, ...counted];
  }

  /** How many rows, records, lines or links gave no link in the output. */
  get leftOut(): { count: number; unit: string } {
    const lost = [...this.byReason.values()].filter(
      ({ verb, noun }) => verb === "Left out" && UNITS.includes(noun),
    );
    const unit = UNITS.find((unit) => lost.some(({ noun }) => noun === unit)) ?? "row";
    return { count: lost.reduce((sum, { count }) => sum + count, 0), unit };
  }

  remark(message: string, isLoss = false): void {
    if (!this.remarks.some((note) => note.message === message))
      this.remarks.push({ message, isLoss });
  }

  leaveOut(noun: string, reason: string, line?: number): void {
    this.count("Left out", noun, reason, true, line);
  }

  change(noun: string, reason: string, line?: number): void {
    this.count("Changed", noun, reason, true, line);
  }

  /** For what is passed over on purpose, and so is no loss. */
  skip(noun: string, reason: string, line?: number): void {
    this.count("Skipped", noun, reason, false, line);
  }

  private count(verb: string, noun: string, reason: string, isLoss: boolean, line?: number): void {
    const counted = this.byReason.get(reason);
    if (counted) counted.count++;
    else this.byReason.set(reason, { verb, noun, count: 1, isLoss, line });
  }
}
