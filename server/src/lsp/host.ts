/** What the server needs of the place where it runs. */
import type { Input } from "../bytes/input";

export interface Host {
  /** Lets waiting messages through. */
  pause(): Promise<void>;
  /** A browser has none. */
  disk?: Disk;
}

/** Files by their `file:` URIs. */
export interface Disk {
  read(uri: string, onRead: (bytes: number, total?: number) => Promise<void>): Input;
  has(uri: string): boolean;
  /** Makes the file whole or not at all, and never overwrites one. */
  create(uri: string, text: AsyncIterable<string>): Promise<void>;
  makeTemporaryFolder(): Promise<string>;
}
