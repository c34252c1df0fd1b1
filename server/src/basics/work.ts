/** Long work, which pauses now and then so that a server can answer in between. It may tell its progress, from 0 to 1. */
export type Work<Result> = Generator<number | undefined, Result, void>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
