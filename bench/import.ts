/** What it costs to import a table, against converting a dump with the same links. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { distinctLinks, writeDump } from "./dumps";
import { BEACON, median } from "./process";
import { ratio } from "./table";

const LINES = 1_000_000;

const REPORT_TIME = `import fs from "node:fs";
process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  fs.writeSync(1, String((user + system) / 1e6));
});`;

/** The CPU time that a conversion takes, in seconds. */
function cpuSeconds(input: string, output: string, flags: string[] = []): number {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_TIME)}`;
  const args = ["--import", preload, BEACON, "convert", input, "-o", output, ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  assert.equal(status, 0, stderr);
  return Number(stdout);
}

/** Prints its rows. It writes its files into `folder`. */
export async function measureImports(folder: string): Promise<void> {
  const file = (name: string): string => join(folder, `import-${name}`);
  const dump = writeDump(file("dump.txt"), LINES);
  cpuSeconds(dump, file("links.jsonl"));
  const links = await readFile(file("links.jsonl"), "utf8");
  assert.equal(links.split("\n").length - 1, distinctLinks(LINES));

  cpuSeconds(dump, file("links.csv"));
  const table = await readFile(file("links.csv"), "utf8");
  // As people keep it: bare numbers, under headings of their own.
  await writeFile(
    file("people.csv"),
    table
      .replace("source,target,relation,annotation", "GND,Link,Name")
      .replace(/^https:\/\/d-nb\.info\/gnd\/|http:[^,]*#seeAlso,/gm, ""),
  );

  const measures: [string, string, ...string[]][] = [
    ["CSV", "links.csv"],
    ["CSV with `--abbreviate`", "links.csv", "--abbreviate"],
    ["CSV with German headings and bare numbers", "people.csv"],
    ["JSON lines", "links.jsonl"],
  ];
  for (const [name, input, ...flags] of measures) {
    const runs = Array.from({ length: 3 }, () => ({
      base: cpuSeconds(dump, file("result.jsonl")),
      own: cpuSeconds(file(input), file("result.txt"), flags),
    }));
    cpuSeconds(file("result.txt"), file("result.jsonl"));
    assert.ok(
      (await readFile(file("result.jsonl"), "utf8")) === links,
      `${name} gives other links`,
    );
    const [own, base] = [median(runs.map(({ own }) => own)), median(runs.map(({ base }) => base))];
    ratio(`Importing ${name}, against text to JSON lines, in CPU time`, own, base, "s");
  }
}
