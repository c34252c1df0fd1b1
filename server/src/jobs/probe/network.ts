/** All that trying links needs of the world. The caller hands it in. */
import type { Obstacle } from "../../rules/probe/target-unknown";

export type Method = "HEAD" | "GET";

export interface Network {
  /**
   * One request, without cookies or credentials, that follows no redirect. It fails with `NoAnswer`,
   * and so does the body. The signal is always aborted in the end, which closes the connection.
   */
  request(method: Method, address: URL, signal: AbortSignal): Promise<Answer>;
}

export interface Answer {
  readonly status: number;
  /** By names in lower case. */
  readonly headers: Readonly<Partial<Record<string, string>>>;
  readonly body: AsyncIterable<Uint8Array>;
}

export class NoAnswer extends Error {
  constructor(readonly obstacle: Obstacle) {
    super(obstacle.kind);
  }
}

/** In milliseconds. */
export interface Clock {
  /** Since 1970. */
  now(): number;
  /** Gives a function that calls the action off. */
  after(delay: number, action: () => void): () => void;
}
