import type { Aside, Dialect, Entry } from "../entries";
import type { Head } from "../head";
import { JointFinder } from "../text/joint";
import { kindOfLine, readBodyLine } from "../text/lines";
import { Scanner } from "../text/scanner";
import type { Block, TextBuffer } from "./buffer";

const metaLines = new WeakMap<Block, number[]>();

/** Where a second dump begins in an open text. It reads only the runs of meta lines. */
export function findJoint(text: TextBuffer, head: Head, dialect: Dialect): Aside | undefined {
  const finder = new JointFinder(head);
  const passed: Entry[] = [];
  let next = head.bodyLine;
  let blockLine = 0;
  for (const block of text.blocks) {
    const readRun = (): void => {
      do {
        const entry = readBodyLine(
          Scanner.ofLine(block.line(next - blockLine)),
          next++,
          head.header,
          dialect,
        );
        if (entry) finder.take(entry, passed);
      } while (finder.run.length > 0 && !finder.joint && next < blockLine + block.lineCount);
      passed.length = 0;
    };
    if (finder.run.length > 0) readRun();
    for (const index of metaLinesOf(block)) {
      if (finder.joint || blockLine + index < next) continue;
      next = blockLine + index;
      readRun();
    }
    if (finder.joint) break;
    blockLine += block.lineCount;
  }
  finder.end(passed);
  return finder.joint;
}

function metaLinesOf(block: Block): number[] {
  let indexes = metaLines.get(block);
  if (!indexes) {
    metaLines.set(block, (indexes = []));
    const count = block.text.includes("#") ? block.lineCount : 0;
    for (let index = 0; index < count; index++)
      if (kindOfLine(block.line(index), false) === "field") indexes.push(index);
  }
  return indexes;
}
