/** Standard output, colour, and the progress bar. */
import { count, printable } from "../format/wording";
import { fileError } from "./file-error";

let isWatchingOutput = false;

/** Waits for a slow reader. A reader that has gone, as `head` does, ends the run quietly. */
export function print(text: string): Promise<void> {
  if (text === "") return Promise.resolve();
  // The same error reaches the callback below.
  if (!isWatchingOutput) process.stdout.on("error", () => {});
  isWatchingOutput = true;
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) => {
    process.stdout.write(encode(text), (error?: NodeJS.ErrnoException | null) => {
      if (error?.code === "EPIPE") process.exit();
      if (error) reject(fileError("write", "standard output", error));
      else resolve();
    });
  });
}

const encoder = new TextEncoder();
let bytes = Buffer.alloc(0);

/** In one pass, and into the same memory each time: `print` is done with it before it is called again. */
function encode(text: string): Buffer {
  if (bytes.length < 3 * text.length) bytes = Buffer.allocUnsafe(4 * text.length);
  return bytes.subarray(0, encoder.encodeInto(text, bytes).written);
}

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
