/** `npm run bench [speed] [editor] [imports] [across] [streams] [scale]`: prints the tables of docs/performance.md. */
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { createReadStream, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { FORMATS } from "../server/src/convert/formats";
import { formatNumber } from "../server/src/basics/language";
import { measureAcross } from "./across";
import { distinctLinks, faultyLine, linkLine, writeDump } from "./dumps";
import { measureEditor } from "./editor";
import { measureImports } from "./import";
import { BEACON, peakMegabytes, medianSeconds, REFERENCE, seconds, type Program } from "./process";
import { ratio, row } from "./table";
import { measureStreams } from "./streams";

const MILLION = 1_000_000;
const folder = mkdtempSync(join(tmpdir(), "beacon-bench-"));
const output = join(folder, "output");
const dump = writeDump(join(folder, "1M.txt"), MILLION);
const faulty = writeDump(join(folder, "faulty.txt"), MILLION, faultyLine);

const convert = (file: string, to: string, ...flags: string[]): string[] => [
  BEACON,
  "convert",
  file,
  "--to",
  to,
  ...flags,
];

/**
 * A digest of the output's distinct lines with their umlauts masked: the reference keeps
 * duplicates, and garbles an umlaut that falls between two chunks of its input.
 */
async function digest(
  path: string,
  isWanted: (line: string) => boolean = () => true,
): Promise<string> {
  const lines = new Set<string>();
  for await (const line of createInterface(createReadStream(path)))
    if (isWanted(line)) lines.add(line.replace(/[öü]|\uFFFD{2}/g, "?"));
  assert.equal(lines.size, distinctLinks(MILLION));
  return [...lines].reduce((hash, line) => hash.update(line), createHash("sha256")).digest("hex");
}

const into = (name: string, args: string[]): Program => ({ args, output: join(folder, name) });
const check = (file: string, name = "checked"): Program => into(name, [BEACON, "check", file]);

function assertChecked({ output }: Program, warnings: number, links: number): void {
  const summary = `${formatNumber(warnings)} warnings in 1 file with ${formatNumber(links)} links.\n`;
  assert.ok(readFileSync(output, "utf8").endsWith(summary));
}

/** The outputs are compared at the end, as that work would disturb the timing. */
async function speed(): Promise<void> {
  const file = (name: string): string => join(folder, name);
  await seconds(into("1M.xml", convert(dump, "xml", "--keep-duplicates")));
  const named = writeDump(file("named.txt"), MILLION, (index) => `no-${linkLine(index)}`);
  const programs = {
    json: into("reference.jsonl", [REFERENCE, "-f", "json", dump]),
    jsonLines: into("ours.jsonl", convert(dump, "jsonl")),
    triples: into("ours.nt", convert(dump, "ntriples")),
    named: into("named.jsonl", convert(named, "jsonl")),
    table: into("ours.csv", convert(dump, "csv")),
    check: check(dump),
    faulty: check(faulty, "faulty"),
    fromXml: into("output", convert(file("1M.xml"), "jsonl")),
  };
  const medians = await medianSeconds(Object.values(programs));
  const time = (name: keyof typeof programs): number =>
    medians[Object.keys(programs).indexOf(name)]!;
  const rdf = await seconds(into("reference.nt", [REFERENCE, "-f", "rdf", dump]));
  ratio("To JSON lines: `beaconlinks -f json` against ours", time("json"), time("jsonLines"), "s");
  ratio("To N-Triples: `beaconlinks -f rdf` against ours", rdf, time("triples"), "s");
  ratio(
    "To JSON lines with sources that are no numbers, against numbers",
    time("named"),
    time("jsonLines"),
    "s",
  );
  ratio("To CSV, against JSON lines", time("table"), time("jsonLines"), "s");
  ratio("`beaconlinks -f json` against `check`", time("json"), time("check"), "s");
  ratio(
    "`check` with a finding in every line, against the usual dump",
    time("faulty"),
    time("check"),
    "s",
  );
  ratio("To JSON lines from XML, against from text", time("fromXml"), time("jsonLines"), "s");

  assertChecked(programs.check, MILLION / 100, distinctLinks(MILLION));
  assertChecked(programs.faulty, MILLION, MILLION);
  const expected = await digest(file("reference.jsonl"));
  assert.equal(await digest(file("ours.jsonl")), expected);
  assert.equal(await digest(output), expected);
  await digest(file("named.jsonl"));
  await digest(file("ours.csv"), (line) => line.startsWith("https:"));
  await digest(file("ours.nt"), (line) => line.startsWith("<https://d-nb.info/"));
}

async function editor(): Promise<void> {
  const small = await measureEditor(writeDump(join(folder, "10k.txt"), 10_000), 10_000);
  const large = await measureEditor(dump, MILLION);
  const floor = (time: number): number => Math.max(5, time);
  const edits = (time: number): [string, string] => [
    `${(floor(time) / floor(small.edit)).toFixed(1)}×`,
    `${time.toFixed(1)} ms against ${small.edit.toFixed(1)} ms`,
  ];
  row("An edit until diagnostics and hover, 1M lines against 10,000", ...edits(large.edit));
  row(
    "The same with a finding in every line",
    ...edits((await measureEditor(faulty, MILLION)).edit),
  );
  ratio(
    "Open until diagnostics, against `beacon check`",
    large.open / 1000,
    await seconds(check(dump)),
    "s",
  );
  row(
    "Longest wait of a hover while the opened file is checked",
    `${large.hoverWhileOpening.toFixed(0)} ms`,
  );
  row("The same after an edit of TARGET", `${large.hoverAfterHeaderEdit.toFixed(0)} ms`);
  row("The server's peak memory with that file open", `${large.megabytes.toFixed(0)} MB`);
}

function across(): Promise<void> {
  return measureAcross(folder, dump, MILLION);
}

async function scale(): Promise<void> {
  const large = writeDump(join(folder, "10M.txt"), 10 * MILLION);
  ratio(
    "Time to JSON lines, 10M links against 1M",
    await seconds(into("output", convert(large, "jsonl"))),
    await seconds(into("output", convert(dump, "jsonl"))),
    "s",
  );
  const peak = (file: string, to: string, reader?: "slow"): Promise<number> =>
    peakMegabytes(convert(file, to, "--keep-duplicates"), reader);
  const peaks: [number, number][] = [];
  for (const { name } of FORMATS) peaks.push([await peak(large, name), await peak(dump, name)]);
  const [worst = [0, 0]] = peaks.sort(([a, b], [c, d]) => c / d - a / b);
  ratio("Peak memory, 10M links against 1M, in the worst of the nine formats", ...worst, "MB");
  ratio(
    "The same to jsonl with a slow reader",
    await peak(large, "jsonl", "slow"),
    await peak(dump, "jsonl", "slow"),
    "MB",
  );
  const packed = (file: string): Promise<number> =>
    peakMegabytes(convert(file, "jsonl", "--keep-duplicates", "-o", `${output}.gz`));
  ratio("The same into a .gz file", await packed(large), await packed(dump), "MB");
  const extra = (await peakMegabytes(convert(large, "jsonl"))) - (await peak(large, "jsonl"));
  row(
    "Memory to find duplicates among 10M links",
    `${((extra * 1e6) / distinctLinks(10 * MILLION)).toFixed(0)} bytes a link`,
  );
  const lines = 17.5 * MILLION;
  const time = await seconds(check(writeDump(large, lines)));
  assertChecked(check(large), lines / 100, distinctLinks(lines));
  row(
    `Check of ${formatNumber(distinctLinks(lines))} distinct links`,
    "all duplicates found",
    `${time.toFixed(0)} s`,
  );
}

function imports(): Promise<void> {
  return measureImports(folder);
}

function streams(): Promise<void> {
  return measureStreams(folder);
}

async function main(): Promise<void> {
  const chosen = process.argv.slice(2);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| Measure | Result | From |\n| --- | --- | --- |`,
  );
  try {
    for (const part of [editor, speed, imports, across, streams, scale])
      if (chosen.length === 0 || chosen.includes(part.name)) await part();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
