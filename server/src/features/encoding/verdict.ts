/** Compares the editor's text with the saved file, and says what is wrong with its encoding. */
import { t } from "../../basics/language";
import type { Block, TextBuffer } from "../../format/editing/buffer";
import { emptyLine, Piece } from "../../format/piece";
import { encoding as rule } from "../../rules/file/encoding";
import type { Finding, Severities } from "../../rules/rule";
import { countLost, LOST, type ForeignText, type SavedText } from "./saved-text";

export interface Verdict {
  /** Whether the editor's text is not the file's. Otherwise only the file's encoding is at fault. */
  isMisread: boolean;
  message: string;
  at: Piece;
  /** The saved file, if either its text or the editor's is beyond doubt. Only then is there a fix. */
  right?: ForeignText;
}

const BEYOND_ASCII = /[^\0-\x7F]/;
const lostIn = new WeakMap<Block, number>();

export function verdictOn(text: TextBuffer, { sample, foreign }: SavedText): Verdict | undefined {
  if (foreign && lostCount(text) > foreign.lost) {
    const right = foreign.doubtful === undefined ? foreign : undefined;
    const message = right
      ? t(
          "The editor cannot read some characters of this {0} file, and saving would destroy them. Restore the characters, and then save the file as UTF-8.",
          right.encoding,
        )
      : t(
          "The editor cannot read some characters of this file, and saving would destroy them. Its encoding cannot be told for sure. Reopen it in the one that it was saved in, such as Windows-1250 or Windows-1251.",
        );
    return { isMisread: true, message, at: find(text, LOST) ?? start(), right };
  }
  const garbled = sample && !holds(text, sample) && find(text, asGarbled(sample));
  if (garbled) {
    const message = t(
      "The editor shows garbled characters, as it has read UTF-8 in another encoding. Reopen the file as UTF-8.",
    );
    return { isMisread: true, message, at: garbled };
  }
  if (!foreign) return undefined;
  const at = find(text, BEYOND_ASCII) ?? start();
  if (foreign.doubtful !== undefined && holds(text, foreign.doubtful)) {
    const message = t(
      "The file is not UTF-8, and the editor may show the wrong characters. If it does, reopen the file in the encoding that it was saved in. Then save it as UTF-8.",
    );
    return { isMisread: false, message, at };
  }
  // An editor that has lost nothing knows the encoding better than a guess does.
  return { isMisread: false, message: aboutRightlyRead(foreign), at, right: foreign };
}

function aboutRightlyRead({ declaration }: ForeignText): string {
  if (declaration === "right")
    return t("The file is in the encoding that it declares, but link dumps are usually UTF-8.");
  return declaration === "wrong"
    ? t(
        "The saved file is not in the encoding that it declares, so other programs will garble it. Save and declare it as UTF-8.",
      )
    : t("The saved file is not UTF-8, so other programs will garble it. Save it as UTF-8.");
}

/** A misreading is an error whatever the settings say, since the next save would do the damage. */
export function findingOf(verdict: Verdict, severities: Severities): Finding | undefined {
  const { isMisread, message, at, right } = verdict;
  const chosen = severities[rule.code] ?? (right?.declaration === "right" ? "info" : rule.severity);
  const severity = isMisread ? "error" : chosen;
  return severity === "off" ? undefined : { rule, severity, message, at };
}

function lostCount({ blocks }: TextBuffer): number {
  return blocks.reduce((sum, block) => {
    if (!lostIn.has(block)) lostIn.set(block, countLost(block.text));
    return sum + lostIn.get(block)!;
  }, 0);
}

function holds({ blocks }: TextBuffer, sample: string): boolean {
  return blocks.some(({ text }) => text.includes(sample));
}

/** UTF-8 as Latin-1 and Windows-1252 show it. They differ in the bytes 0x80 to 0x9F. */
function asGarbled(sample: string): RegExp {
  const characters = Array.from(new TextEncoder().encode(sample), (byte) =>
    byte >= 0x80 && byte < 0xa0 ? BEYOND_ASCII.source : `\\x${byte.toString(16).padStart(2, "0")}`,
  );
  return new RegExp(characters.join(""));
}

function find({ blocks }: TextBuffer, pattern: RegExp): Piece | undefined {
  let firstLine = 0;
  for (const block of blocks) {
    for (let index = pattern.test(block.text) ? 0 : Infinity; index < block.lineCount; index++) {
      const written = { ...emptyLine(firstLine + index), text: block.line(index) };
      const found = pattern.exec(written.text);
      if (found) return new Piece(written, found.index, found.index + found[0].length);
    }
    firstLine += block.lineCount;
  }
  return undefined;
}

function start(): Piece {
  return new Piece(emptyLine(0));
}
