import { Notes, type Note } from "../../convert/notes";
import type { Noun } from "../../convert/nouns";

export function inFile(file: string, notes: readonly Note[]): Note[] {
  return notes.map((note) => ({ ...note, message: `${file}: ${note.message}` }));
}

/** Notes that name their file, since a line's number alone says nothing among many dumps. */
export class NotesByFile extends Notes {
  /** For what concerns no one file. */
  readonly general = new Notes();
  private readonly files = new Map<string, Notes>();
  private current = this.general;

  override get all(): Note[] {
    const named = [...this.files].flatMap(([file, notes]) => inFile(file, notes.all));
    return [...named, ...this.general.all];
  }

  /** What is noted from now on concerns this file. */
  turnTo(file: string): void {
    this.current = this.files.get(file) ?? new Notes();
    this.files.set(file, this.current);
  }

  override remark(message: string, isLoss?: boolean): void {
    this.current.remark(message, isLoss);
  }

  override leaveOut(noun: Noun, reason: string, line?: number): void {
    this.current.leaveOut(noun, reason, line);
  }

  override change(noun: Noun, reason: string, line?: number): void {
    this.current.change(noun, reason, line);
  }

  override skip(noun: Noun, reason: string, line?: number): void {
    this.current.skip(noun, reason, line);
  }
}
