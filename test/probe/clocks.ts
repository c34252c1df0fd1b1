/** Clocks that never really wait. */

/** Whenever nothing else is left to do, it jumps to its next timer. */
export function virtualClock() {
  const timers = new Set();
  let time = 0;
  function tick() {
    const [next] = [...timers].sort((a, b) => a.due - b.due);
    if (!next) return;
    timers.delete(next);
    time = Math.max(time, next.due);
    next.action();
  }
  return {
    timers,
    now: () => time,
    after(delay, action) {
      const timer = { due: time + delay, action };
      timers.add(timer);
      setImmediate(tick);
      return () => timers.delete(timer);
    },
  };
}

/** For real input and output: pauses take no time, and time limits never run out. */
export function hastyClock() {
  let time = 0;
  return {
    now: () => time,
    after(delay, action) {
      if (delay >= 20_000) return () => {};
      const due = time + delay;
      const timer = setImmediate(() => action((time = Math.max(time, due))));
      return () => clearImmediate(timer);
    },
  };
}
