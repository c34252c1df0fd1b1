import type { Clock } from "./network";
import { pause } from "./waiting";

const AT_ONCE = 2;
/** Between the starts of two requests. */
const PAUSE = 250;

/** Keeps the requests to one host few and apart. */
export class Pace {
  private running = 0;
  private readonly waiting: (() => void)[] = [];
  private notBefore = 0;

  constructor(private readonly clock: Clock) {}

  async inTurn<T>(request: () => Promise<T>, signal: AbortSignal): Promise<T> {
    if (this.running < AT_ONCE) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      // The other request may put the time off while this one waits.
      for (let left; (left = this.notBefore - this.clock.now()) > 0;)
        await pause(this.clock, left, signal);
      signal.throwIfAborted();
      this.holdFor(PAUSE);
      return await request();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  holdFor(delay: number): void {
    this.notBefore = Math.max(this.notBefore, this.clock.now() + delay);
  }
}
