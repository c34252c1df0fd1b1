/** Exit codes, and how a failure is told. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { clearProgress, inert } from "./terminal";

export const EXIT = { ok: 0, errors: 1, usage: 2 } as const;

/** The worst code of a run counts. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.ok), code);
}

export function tell(message: string): void {
  clearProgress();
  // With nobody left to hear it, as after `2>&1 | head`, the work still goes on to its end.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`${inert(message)}\n`);
}

/** One line with the place and the cause, and never a stack trace. */
export function reportFailure(error: unknown, file = "beacon"): void {
  if (error instanceof Refusal) {
    const place = error.line === undefined ? file : `${file}:${error.line + 1}`;
    tell(`${place}: ${t("error")}${error.code ? ` ${error.code}` : ":"} ${error.message}`);
    raiseExitCode(EXIT.errors);
  } else {
    tell(`beacon: ${error instanceof Error ? error.message : String(error)}`);
    raiseExitCode(EXIT.usage);
  }
}

/** A file that fails does not keep the others from being done. */
export async function forEachFile(
  files: readonly string[],
  action: (file: string) => Promise<void>,
  onFailure: (error: unknown, file: string) => void = reportFailure,
): Promise<void> {
  for (const file of files) {
    try {
      await action(file);
    } catch (error) {
      onFailure(error, file);
    }
  }
}
