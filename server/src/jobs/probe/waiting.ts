/** Pauses and time limits, all of which end when the user cancels. */
import { NoAnswer, type Clock } from "./network";

export async function pause(clock: Clock, delay: number, signal: AbortSignal): Promise<void> {
  let callOff = (): void => {};
  const over = new Promise<void>((resolve) => (callOff = clock.after(delay, resolve)));
  await unlessAborted(over, signal).finally(callOff);
}

export function within<T>(
  clock: Clock,
  limit: number,
  work: Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  let callOff = (): void => {};
  const late = new Promise<never>((_, reject) => {
    callOff = clock.after(limit, () => reject(new NoAnswer({ kind: "time-out" })));
  });
  return unlessAborted(Promise.race([work, late]), signal).finally(callOff);
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
