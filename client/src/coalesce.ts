/**
 * Wraps a task that reads the current state, so that calls during a run lead to one more run.
 * Fast typing then neither queues up requests nor lets an old answer overtake a new one.
 */
export function coalesce(task: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;

  function run(): void {
    wanted = running;
    if (running) return;
    running = true;
    // The state is read once the other listeners have sent the same event to the server.
    setTimeout(() => {
      wanted = false;
      void task().finally(() => {
        running = false;
        if (wanted) run();
      });
    });
  }
  return run;
}
