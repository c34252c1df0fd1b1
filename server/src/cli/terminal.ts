/** What a terminal gets: colour, the progress bar, and no text that it would obey. */
import { tn } from "../basics/language";
import { printable } from "../basics/wording";

const COLOURS = { bold: 1, dim: 2, red: 31, yellow: 33, blue: 34, cyan: 36 };
export type Colour = keyof typeof COLOURS;

export function paint(colour: Colour, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors()
    ? `\x1B[${COLOURS[colour]}m${text}\x1B[0m`
    : text;
}

/**
 * A user's text for one line of a terminal or a log. GitHub's runner takes `::` at a line's start,
 * even indented, and `##[` anywhere as a command, so a backslash breaks these up.
 */
export function inert(text: string): string {
  return printable(text).replace(/(?<=^\s*:)(?=:)|(?<=##)(?=\[)/g, "\\");
}

/** JSON escapes only some of the characters that a terminal obeys. */
export function jsonLine(value: object): string {
  return JSON.stringify(value).replace(
    /[\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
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
        ? tn(Math.round(bytes / 1e6), "{0} megabyte", "{0} megabytes")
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
