/** What the server needs of the place where it runs. */
import type { Input } from "../bytes/input";
import type { Clock, Network } from "../jobs/probe/network";

export interface Host {
  /** Lets waiting messages through. */
  pause(): Promise<void>;
  /** A browser has none. */
  disk?: Disk;
  /** Nor may it ask other sites. */
  internet?: Internet;
}

export interface Internet {
  connect(allowLocal: boolean): Promise<Network>;
  clock: Clock;
}

export type Text = AsyncIterable<string> | Iterable<string>;

export interface Listed {
  name: string;
  isFolder: boolean;
  /** The same for all symbolic links to one thing. A store that cannot tell lists no linked folder. */
  identity?: string;
}

/** Files by their URIs. Text is written as UTF-8, just as it is given. */
export interface Store {
  read(uri: string, onRead: (bytes: number, total?: number) => Promise<void>): Input;
  /** Something that changes whenever the file does. It fails if there is no such file or folder. */
  stamp(uri: string): Promise<string>;
  /** What a folder holds. It fails for a file. */
  list(uri: string): Promise<Listed[]>;
  /** Makes the file whole or not at all, and never overwrites one. */
  create(uri: string, text: Text): Promise<void>;
  replace(uri: string, text: Text): Promise<void>;
}

/** The store of the `file:` URIs. */
export interface Disk extends Store {
  makeTemporaryFolder(): Promise<string>;
}
