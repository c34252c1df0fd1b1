import { ProgressLocation, window, type Progress } from "vscode";
import type {
  ProgressToken,
  WorkDoneProgressBegin,
  WorkDoneProgressEnd,
  WorkDoneProgressReport,
} from "vscode-languageclient";

type Step = WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd;

interface Notification {
  bar: Progress<{ increment: number }>;
  percentage: number;
  close(): void;
}

/**
 * Shows the work that the user waits for as a notification with a bar and a Cancel button.
 * The language client's spinner in the status bar suits only the work that nobody asked for.
 */
export class ProgressNotifications {
  private readonly notifications = new Map<ProgressToken, Notification>();
  private commandsRunning = 0;

  constructor(private readonly cancel: (token: ProgressToken) => void) {}

  async during<T>(command: () => Promise<T>): Promise<T> {
    this.commandsRunning++;
    return command().finally(() => this.commandsRunning--);
  }

  /** Returns false for a step that is left to the language client, which must see each end. */
  show(token: ProgressToken, step: Step): boolean {
    const shown = this.notifications.get(token);
    if (step.kind === "begin" && this.commandsRunning > 0) {
      this.open(token, step);
      return true;
    }
    if (step.kind === "report" && shown) {
      const { percentage = shown.percentage } = step;
      shown.bar.report({ increment: percentage - shown.percentage });
      shown.percentage = percentage;
      return true;
    }
    shown?.close();
    this.notifications.delete(token);
    return false;
  }

  private open(token: ProgressToken, { title, cancellable }: WorkDoneProgressBegin): void {
    const options = { location: ProgressLocation.Notification, title, cancellable };
    void window.withProgress(options, (bar, cancellation) => {
      cancellation.onCancellationRequested(() => this.cancel(token));
      return new Promise<void>((close) => {
        this.notifications.set(token, { bar, percentage: 0, close });
      });
    });
  }
}
