import type { Origin } from "../bytes/decoders";
import type { Entry } from "./entries";
import type { Head } from "./head";

/** Reads one syntax, chunk by chunk. It never throws on content: what is wrong becomes an aside. */
export interface Parser {
  /** Known once the first link is reached. */
  readonly head: Head | undefined;
  /** The line that the next chunk begins in. */
  readonly line: number;
  /** Whether a stream should stop here, though the head may not be complete. */
  readonly hasFailed: boolean;
  /** Reads on where this one has met a second dump. */
  readonly successor?: Parser;
  /** From now on, plain links may come in runs. */
  allowRuns?(): void;
  /** The entries after the head that this chunk completes. */
  push(chunk: string, origin?: Origin): Entry[];
  /** The last entries. After this the head is known. */
  end(): Entry[];
}
