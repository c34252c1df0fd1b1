/** Run by the benchmark in a process of its own: indexes a file, and prints what that took. */
import { SourceIndex } from "../server/src/jobs/source-index";
import { fileInput } from "../server/src/cli/read-file";

export interface IndexFigures {
  bytesPerLink: number;
  longestSliceMs: number;
  queryMs: number;
  line: number | undefined;
}

async function bytesInUse(): Promise<number> {
  // Buffers are freed a little after the collection that finds them.
  for (let round = 0; round < 3; round++) {
    gc!();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function main(path: string, source: string): Promise<void> {
  const before = await bytesInUse();
  const index = new SourceIndex();
  let [last, longestSliceMs] = [performance.now(), 0];
  const input = fileInput(path, () => {
    longestSliceMs = Math.max(longestSliceMs, performance.now() - last);
    last = performance.now();
  });
  await index.set(path, input);
  const bytesPerLink = ((await bytesInUse()) - before) / index.size;
  const start = performance.now();
  const line = index.placesOf(source)[0]?.line;
  const queryMs = performance.now() - start;
  console.log(
    JSON.stringify({ bytesPerLink, longestSliceMs, queryMs, line } satisfies IndexFigures),
  );
}

void main(process.argv[2]!, process.argv[3]!);
