/** What must take no more memory, and keep no one waiting longer, in a large dump than in a small one. */
import { join } from "node:path";
import { gndNumber, linkLine, writeDump } from "./dumps";
import { measureSort, measureXmlEdit } from "./editor";
import { BEACON, peakMegabytes, seconds } from "./process";
import { ratio, row } from "./table";

export async function measureStreams(folder: string): Promise<void> {
  const path = join(folder, "streams.txt");
  ratio(
    "An edit in XML, 200,000 links against 20,000",
    await xmlEdit(200_000),
    await xmlEdit(20_000),
    "ms",
  );

  // Every tenth line has something to mend, and something to tidy.
  const untidy = (index: number): string => linkLine(index) + (index % 10 ? "" : "\u0001 ");
  const commands = {
    "check --fix": ["check", "--fix", "--rule", "link-duplicate=off"],
    format: ["format", "--write"],
  };
  for (const [name, args] of Object.entries(commands)) {
    const cost = (lines: number): Promise<Cost> =>
      costOf([...args, writeDump(path, lines, untidy)]);
    const [large, small] = [await cost(2_000_000), await cost(200_000)];
    const measure = `Peak memory of \`${name}\`, 2M lines against 200,000`;
    ratio(measure, large.megabytes, small.megabytes, "MB");
    row("Its time for each million lines", `${(large.time / 2).toFixed(0)} s`);
  }

  const graph = join(folder, "streams.nt");
  await seconds({
    args: [BEACON, "convert", "--to", "ntriples", writeDump(path, 1_000_000)],
    output: graph,
  });
  const { megabytes, time } = await costOf(["convert", "--to", "beacon", graph]);
  row(
    "Peak memory of reading N-Triples, 1M links",
    `${megabytes.toFixed(0)} MB`,
    `${time.toFixed(0)} s`,
  );

  writeDump(path, 1_000_000, (index) => linkLine((index * 7919) % 1_000_000));
  const { time: sorting, during, behind } = await measureSort(path);
  row("A sort of 1M links in an editor", `${(sorting / 1000).toFixed(0)} s`);
  row("The longest wait of a hover while 1M links are sorted", `${during.toFixed(0)} ms`);
  row("The wait of the hover that comes behind the sorted text", `${behind.toFixed(0)} ms`);
}

interface Cost {
  megabytes: number;
  /** In seconds. */
  time: number;
}

async function costOf(args: string[]): Promise<Cost> {
  const start = performance.now();
  const megabytes = await peakMegabytes([BEACON, ...args]);
  return { megabytes, time: (performance.now() - start) / 1000 };
}

/** The last link is a duplicate, so that there is a diagnostic to wait for. */
function xmlEdit(links: number): Promise<number> {
  const elements = Array.from(
    { length: links },
    (_, index) => `<link source="${gndNumber(index % (links - 1))}"/>\n`,
  );
  const root = '<beacon xmlns="http://purl.org/net/beacon" prefix="https://d-nb.info/gnd/">';
  return measureXmlEdit(`${root}\n${elements.join("")}</beacon>\n`, links);
}
