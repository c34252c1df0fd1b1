/** Pages of text that are written once and then read as often as needed. The caller decides where they are kept. */
export interface Spool extends Iterable<string> {
  push(page: string): void;
  /** Gives its room back. */
  discard?(): void;
}

export type NewSpool = () => Spool;

export const inMemory: NewSpool = () => new Array<string>();
