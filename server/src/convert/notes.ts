import { count } from "../basics/wording";

export interface Note {
  message: string;
  /** Whether something of the input is missing from the output. */
  isLoss: boolean;
}

interface Counted {
  verb: string;
  noun: string;
  count: number;
  isLoss: boolean;
  line: number | undefined;
}

/** What the user must know about a conversion. Nothing is left out without a note. */
export class Notes {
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

  remark(message: string): void {
    if (!this.remarks.some((note) => note.message === message))
      this.remarks.push({ message, isLoss: false });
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
