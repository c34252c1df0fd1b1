import type { Chunk, Input } from "../../bytes/input";

/** A pipe whose start can be read again, so that it need not be held whole. */
export class Rewindable implements Input {
  readonly isRepeatable = false;
  readonly name: string;
  private readonly held: Chunk[] = [];
  private readonly rest: AsyncIterator<Chunk>;
  private isLastTime = false;

  constructor(input: Input) {
    this.name = input.name;
    this.rest = (async function* () {
      yield* input.open();
    })();
  }

  /** It will be opened only once more. */
  letGo(): void {
    this.isLastTime = true;
  }

  async *open(): AsyncGenerator<Chunk> {
    try {
      yield* this.isLastTime ? this.held.splice(0) : this.held;
      for (let next; !(next = await this.rest.next()).done;) {
        if (!this.isLastTime) this.held.push(next.value);
        yield next.value;
      }
    } finally {
      if (this.isLastTime) await this.rest.return?.();
    }
  }
}
