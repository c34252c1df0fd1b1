/** Colour and the progress bar, which only a terminal gets. */
import { count, printable } from "../basics/wording";

const COLOURS = { bold: 1, dim: 2, red: 31, yellow: 33, blue: 34, cyan: 36 };
export type Colour = keyof typeof COLOURS;

export function paint(colour: Colour, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors()
    ? `\x1B[${COLOURS[colour]}m${text}\x1B[0m`
    : text;
}

const BAR_WIDTH = 24;
let isBarShown = false;

/** Draws on a terminal's standard error, once the work has taken long enough to need it. */
export function progressBar(name: string): ((bytes: number, total?: number) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let next = Date.now() + 400;
  return (bytes, total) => {
    if (Date.now() < next) return;
    next = Date.now() + 100;
    const share = total ? Math.min(1, bytes / total) : undefined;
    const bar =
      share === undefined
        ? count(Math.round(bytes / 1e6), "megabyte")
        : `[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, "-")}] ${Math.floor(share * 100)}%`;
    process.stderr.write(
      `\r\x1B[K${`${bar} ${printable(name)}`.slice(0, (process.stderr.columns || 80) - 1)}`,
    );
    isBarShown = true;
  };
}

export function clearProgress(): void {
  if (isBarShown) process.stderr.write("\r\x1B[K");
  isBarShown = false;
}
