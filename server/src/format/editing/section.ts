import type { Entry } from "../entries";

/** A run of entries after the head. */
export interface Section {
  /** The same object for as long as the section's text stays the same. */
  readonly key: object;
  readonly firstLine: number;
  readonly lastLine: number;
  readonly size: number;
  entryAt(index: number): Entry | undefined;
}
