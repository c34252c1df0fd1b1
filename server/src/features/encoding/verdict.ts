/** Compares the editor's text with the saved file, and says what is wrong with its encoding. */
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
  /** The file's text, where that is beyond doubt. Only then is there a fix. */
  right?: ForeignText;
}

const BEYOND_ASCII = /[^\0-\x7F]/;
const lostIn = new WeakMap<Block, number>();

export function verdictOn(text: TextBuffer, { sample, foreign }: SavedText): Verdict | undefined {
  const right = foreign?.doubt ? undefined : foreign;
  if (foreign && lostCount(text) > foreign.lost) {
    const message = foreign.doubt
      ? `The editor cannot read some characters of this file, and saving would destroy them. Reopen the file in the encoding that it was saved in. ${foreign.doubt.reason}`
      : `The editor cannot read some characters of this file, which is in ${foreign.encoding}, and saving would destroy them. Restore the characters, and then save the file as UTF-8.`;
    return { isMisread: true, message, at: find(text, LOST) ?? start(), right };
  }
  const garbled = sample && !holds(text, sample) && find(text, asGarbled(sample));
  if (garbled) {
    const message =
      "The editor shows garbled characters, as it has read UTF-8 in another encoding. Reopen the file as UTF-8.";
    return { isMisread: true, message, at: garbled };
  }
  if (!foreign) return undefined;
  const at = find(text, BEYOND_ASCII) ?? start();
  const { doubt } = foreign;
  if (doubt && holds(text, doubt.sample ?? "")) {
    const message = `The file is not UTF-8, and the editor may show the wrong characters. Reopen it in the encoding that it was saved in, and then save it as UTF-8. ${doubt.reason}`;
    return { isMisread: false, message, at };
  }
  const message = foreign.isDeclared
    ? `The file is in ${foreign.encoding}, as it declares. UTF-8 is the usual encoding of link dumps.`
    : "The saved file is not UTF-8, so other programs will garble it. Save it as UTF-8.";
  // An editor that has lost nothing knows the encoding better than a guess does.
  return { isMisread: false, message, at, right: foreign };
}

/** A misreading is an error whatever the settings say, since the next save would do the damage. */
export function findingOf(verdict: Verdict, severities: Severities): Finding | undefined {
  const { isMisread, message, at, right } = verdict;
  const chosen = severities[rule.code] ?? (right?.isDeclared ? "info" : rule.severity);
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
