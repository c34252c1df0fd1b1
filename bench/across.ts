/** The rows for `diff`, `lookup`, `merge` and the index of sources. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatNumber } from "../server/src/basics/language";
import { distinctLinks, gndNumber, linkLine, writeDump } from "./dumps";
import { measureTyping } from "./editor";
import type { IndexFigures } from "./index-memory";
import { BEACON, medianSeconds, peakMegabytes } from "./process";
import { ratio, row } from "./table";

export async function measureAcross(folder: string, dump: string, lines: number): Promise<void> {
  const against = async (
    measures: [measure: string, args: string[], expected: string][],
  ): Promise<void> => {
    const all = [
      ["", ["check", dump], `${formatNumber(distinctLinks(lines))} links`] as const,
      ...measures,
    ];
    const programs = all.map(([, args], index) => ({
      args: [BEACON, ...args],
      output: join(folder, `across-${index}`),
    }));
    const times = await medianSeconds(programs, 3);
    all.forEach(([measure, , expected], index) => {
      assert.ok(readFileSync(programs[index]!.output, "utf8").includes(expected), expected);
      if (index > 0) ratio(`${measure}, against \`check\``, times[index]!, times[0]!, "s");
    });
  };

  // The next edition runs backwards, and one link in a hundred has gone and another come.
  const shift = lines / 100;
  const next = writeDump(join(folder, "next.txt"), lines, (at) => linkLine(lines + shift - 1 - at));
  const moved = join(folder, "moved.txt");
  writeFileSync(moved, readFileSync(next, "utf8").replace("example.org", "example.net"));
  const diff = (file: string): string[] => ["diff", "--max-removed", "100", dump, file];
  const turnover = `${formatNumber(distinctLinks(shift))} links removed`;
  const last = gndNumber(lines - 2);
  await against([
    ["`diff` of two editions", diff(next), turnover],
    ["The same with a TARGET that moved", diff(moved), turnover],
    ["`lookup`", ["lookup", last, dump], `${last} → `],
    [
      "`merge` of both editions",
      ["merge", dump, next, "--to", "beacon"],
      `\n${gndNumber(lines + shift - 2)}|`,
    ],
  ]);

  const peak = (...args: string[]): Promise<number> => peakMegabytes([BEACON, ...args]);
  // A look-up reads as much, and keeps nothing.
  const base = await peak("lookup", last, dump, next);
  for (const [measure, file] of [
    ["Memory of `diff`", next],
    ["The same with a TARGET that moved", moved],
  ] as const) {
    const bytes = (((await peak(...diff(file))) - base) * 1e6) / (2 * lines);
    row(measure, `${bytes.toFixed(0)} bytes a link`, "of the links in both files");
  }

  const merge = (...files: string[]): Promise<number> =>
    peak("merge", ...files, "--to", "jsonl", "--keep-duplicates");
  ratio(
    "Peak memory of `merge`, three dumps against one",
    await merge(dump, next, moved),
    await merge(dump),
    "MB",
  );

  const args = ["--expose-gc", "--import", "tsx", "bench/index-memory.ts", dump];
  const index = JSON.parse(
    execFileSync(process.execPath, [...args, `http://d-nb.info/gnd/${last}`], { encoding: "utf8" }),
  ) as IndexFigures;
  assert.equal(index.line, lines + 3);
  row("Memory of the index of sources", `${index.bytesPerLink.toFixed(0)} bytes a link`);
  row("Its longest slice of work", `${index.longestSliceMs.toFixed(0)} ms`);
  row("Finding a source in it", `${index.queryMs.toFixed(1)} ms`);
  await measureWorkspace(folder);
}

async function measureWorkspace(folder: string): Promise<void> {
  const lines = 10_000;
  // It starts with Goethe, whom published dumps have too.
  const lineAt = (at: number): string => (at === 0 ? "118540238" : linkLine(at));
  const typed = writeDump(join(folder, "typed.txt"), lines, lineAt);
  const corpus = process.env.BEACON_CORPUS;
  const workspace = corpus || join(folder, "workspace");
  if (!corpus) {
    mkdirSync(workspace);
    for (let number = 0; number < 34; number++)
      writeDump(join(workspace, `${number}.txt`), lines, lineAt);
  }
  const alone = await measureTyping(typed, lines);
  const among = await measureTyping(typed, lines, workspace);
  assert.ok(among.elsewhere > 0, "The workspace was not indexed.");
  const dumps = corpus ? "published dumps" : "34 generated dumps";
  ratio(`An edit with ${dumps} as the workspace, against none`, among.late, alone.late, "ms");
  ratio("The same while they are being indexed", among.early, alone.early, "ms");
}
