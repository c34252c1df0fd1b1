/** What must take no more memory, and keep no one waiting longer, in a large dump than in a small one. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { finish } from "../server/src/basics/work";
import { DocumentCheck } from "../server/src/checker/document-check";
import { REWRITES } from "../server/src/features/rewrites";
import { Document } from "../server/src/format/editing/document";
import { gndNumber, linkLine, writeDump } from "./dumps";
import { BEACON, median, peakMegabytes, seconds } from "./process";
import { ratio, row } from "./table";

export async function measureStreams(folder: string): Promise<void> {
  const path = join(folder, "streams.txt");
  ratio("An edit in XML, 200,000 links against 20,000", xmlEdit(200_000), xmlEdit(20_000), "ms");

  // Every tenth line has something to mend, and something to tidy.
  const untidy = (index: number): string => linkLine(index) + (index % 10 ? "" : "\u0001 ");
  const commands = {
    "check --fix": ["check", "--fix", "--rule", "link-duplicate=off"],
    format: ["format", "--write"],
  };
  for (const [name, args] of Object.entries(commands)) {
    const peak = (lines: number): Promise<number> =>
      peakMegabytes([BEACON, ...args, writeDump(path, lines, untidy)]);
    const measure = `Peak memory of \`${name}\`, 2M lines against 200,000`;
    ratio(measure, await peak(2_000_000), await peak(200_000), "MB");
  }

  const graph = join(folder, "streams.nt");
  await seconds({
    args: [BEACON, "convert", "--to", "ntriples", writeDump(path, 1_000_000)],
    output: graph,
  });
  const start = performance.now();
  const megabytes = await peakMegabytes([BEACON, "convert", "--to", "beacon", graph]);
  const time = (performance.now() - start) / 1000;
  row(
    "Peak memory of reading N-Triples, 1M links",
    `${megabytes.toFixed(0)} MB`,
    `${time.toFixed(0)} s`,
  );

  writeDump(path, 1_000_000, (index) => linkLine((index * 7919) % 1_000_000));
  const step = longestSortStep(new Document(readFileSync(path, "utf8")));
  row("The longest step in a sort of 1M links, for which a hover waits", `${step.toFixed(0)} ms`);
}

/** The median time from an edit until the findings and the entry under the cursor are known. */
function xmlEdit(links: number): number {
  const elements = Array.from(
    { length: links },
    (_, index) => `<link source="${gndNumber(index)}"/>\n`,
  );
  const root = '<beacon xmlns="http://purl.org/net/beacon" prefix="https://d-nb.info/gnd/">';
  const document = new Document(`${root}\n${elements.join("")}</beacon>\n`);
  const [check, rules] = [new DocumentCheck(document), {}];
  finish(check.run(rules, 51));
  const times = Array.from({ length: 41 }, (_, index) => {
    const at = { line: Math.floor((links * (index + 1)) / 43), character: '<link source="'.length };
    const start = performance.now();
    document.edit({ start: at, end: at }, "1");
    finish(check.run(rules, 51));
    if (!document.entryAt(at)) throw new Error(`There is no link in line ${at.line}.`);
    return performance.now() - start;
  });
  return median(times);
}

function longestSortStep(document: Document): number {
  const work = REWRITES.find(({ name }) => name === "sort")!.edits(document, {});
  let longest = 0;
  for (let isDone = false; !isDone;) {
    const start = performance.now();
    isDone = work.next().done === true;
    longest = Math.max(longest, performance.now() - start);
  }
  return longest;
}
