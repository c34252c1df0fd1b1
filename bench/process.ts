/** Runs a Node program, and measures the whole process. */
import { spawn, type ChildProcess, type IOType } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";

export const BEACON = resolve("dist/beacon.js");
export const REFERENCE = resolve("node_modules/beacon-links/beaconlinks.js");

/** On Linux `maxRSS` starts at the parent's size, so the kernel's own mark is read where there is one. */
const REPORT_PEAK = `import fs from "node:fs";
process.on("exit", () => {
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});`;

/** The process, and its peak memory in megabytes once it has ended. */
export function spawnMeasured(
  args: string[],
  stdio: IOType[],
): { child: ChildProcess; peak: Promise<number> } {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const child = spawn(process.execPath, ["--import", preload, ...args], {
    stdio: [...stdio, "pipe"],
  });
  return {
    child,
    peak: text(child.stdio[3] as Readable).then((kilobytes) => (Number(kilobytes) * 1024) / 1e6),
  };
}

async function succeeds(child: ChildProcess): Promise<void> {
  const [code] = (await once(child, "close")) as [number];
  if (code !== 0) throw new Error(`${child.spawnargs.slice(-5).join(" ")} ended with ${code}.`);
}

export interface Program {
  args: string[];
  /** The file that its standard output goes to. */
  output: string;
}

const RUNS = 5;

/** Each program's median time in seconds. The programs take turns, so that a slow spell of the machine hits all alike. */
export async function medianSeconds(programs: Program[], runs = RUNS): Promise<number[]> {
  const times = programs.map((): number[] => []);
  for (let run = 0; run < runs; run++)
    for (const [index, program] of programs.entries()) times[index]!.push(await seconds(program));
  return times.map(median);
}

export async function seconds({ args, output }: Program): Promise<number> {
  // ext4 writes an overwritten file out when it is closed, which would time the disk.
  rmSync(output, { force: true });
  const file = openSync(output, "w");
  const start = performance.now();
  await succeeds(spawn(process.execPath, args, { stdio: ["ignore", file, "ignore"] }));
  closeSync(file);
  return (performance.now() - start) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** A slow reader waits five seconds before it takes anything, and then pauses again and again. */
export async function peakMegabytes(
  args: string[],
  reader: "none" | "slow" = "none",
): Promise<number> {
  const { child, peak } = spawnMeasured(args, [
    "ignore",
    reader === "slow" ? "pipe" : "ignore",
    "ignore",
  ]);
  const ended = succeeds(child);
  if (child.stdout) {
    await setTimeout(5000);
    let bytes = 0;
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) < 1e6) continue;
      bytes = 0;
      await setTimeout(10);
    }
  }
  await ended;
  return peak;
}
