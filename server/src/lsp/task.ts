import {
  WorkDoneProgressCreateRequest,
  type CancellationToken,
  type ProgressToken,
  type WorkDoneProgressReporter,
} from "vscode-languageserver";
import type { Work } from "../basics/work";
import { inert, type Session } from "./session";

/** A message takes a few turns of the event loop to get through, and each turn runs one slice. */
const SLICE_MS = 2;
/** Shorter work shows no progress. */
const QUIET_MS = 400;

let tokensMade = 0;

class Cancelled extends Error {}

/** What a task takes from the request that starts it. */
export interface Request {
  token?: CancellationToken;
  /** The progress that the client set up with its request, if it did. */
  workDoneToken?: ProgressToken;
}

export interface TaskOptions extends Request {
  title: string;
  /** Whether the result is no longer of use. */
  isStale?: () => boolean;
}

/** Long work that lets requests through, shows its progress, and can be cancelled. */
export class Task {
  private readonly start = performance.now();
  private sliceStart = this.start;
  private progress: WorkDoneProgressReporter | undefined;
  private progressToken: ProgressToken | undefined;
  private hasAskedForProgress = false;
  private percentage = 0;
  private isCancelled = false;
  private isOver = false;

  private constructor(
    private readonly session: Session,
    private readonly options: TaskOptions,
  ) {}

  /** Gives undefined if the task was cancelled or became stale. */
  static async run<T>(
    session: Session,
    options: TaskOptions,
    action: (task: Task) => Promise<T>,
  ): Promise<T | undefined> {
    const task = new Task(session, options);
    if (options.workDoneToken !== undefined) task.begin(options.workDoneToken);
    try {
      return await action(task);
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      throw error;
    } finally {
      task.end();
    }
  }

  async finish<T>(work: Work<T>): Promise<T> {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      if (this.isDue) await this.pause(step.value);
    }
  }

  get isDue(): boolean {
    return performance.now() - this.sliceStart >= SLICE_MS;
  }

  /** Throws if the task is not to go on. */
  async pause(share?: number): Promise<void> {
    const { session, options } = this;
    const isLong = performance.now() - this.start > QUIET_MS;
    if (isLong && !this.hasAskedForProgress && session.abilities.showsProgress) {
      this.hasAskedForProgress = true;
      const token = `beacon-${++tokensMade}`;
      const created = session.connection.sendRequest(WorkDoneProgressCreateRequest.type, { token });
      session.inBackground(created.then(() => this.begin(token)));
    }
    const percentage = Math.min(100, Math.floor(100 * (share ?? 0)));
    if (percentage > this.percentage) this.progress?.report((this.percentage = percentage));
    await session.host.pause();
    if (this.isCancelled || options.token?.isCancellationRequested || options.isStale?.())
      throw new Cancelled();
    this.sliceStart = performance.now();
  }

  private begin(token: ProgressToken): void {
    const { connection, cancellations } = this.session;
    this.hasAskedForProgress = true;
    cancellations.set((this.progressToken = token), () => (this.isCancelled = true));
    this.progress = connection.window.attachWorkDoneProgress(token);
    this.progress.begin(inert(this.options.title), 0, undefined, true);
    if (this.isOver) this.end();
  }

  private end(): void {
    this.isOver = true;
    this.progress?.done();
    if (this.progressToken !== undefined) this.session.cancellations.delete(this.progressToken);
  }
}
