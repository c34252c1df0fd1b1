/** The dumps that every reader is tried on, and the built command line that converts them. */
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "../../scripts/vscode/scratch";

export const scratch = scratchFolder();

/** Rejects, with what the program printed, unless it exits with 0. */
export function run(program, ...args) {
  return promisify(execFile)(program, args, { maxBuffer: Infinity });
}

export const beacon = (...args) => run(process.execPath, "dist/beacon.js", ...args);

export async function convert(dump, format, flags = []) {
  const options = [...(dump.options ?? []), ...flags];
  return (await beacon("convert", dump.path, "--to", format, ...options)).stdout;
}

export async function convertToFile(dump, format, flags = []) {
  const path = join(scratch, `${basename(dump.path)}.${format}`);
  writeFileSync(path, await convert(dump, format, flags));
  return path;
}

/** Every suite compares with a dump's links, so they are read once. */
const linksByPath = new Map();

export async function linksOf(dump) {
  if (!linksByPath.has(dump.path)) {
    const lines = (await convert(dump, "jsonl")).split("\n").filter(Boolean);
    linksByPath.set(
      dump.path,
      lines.map((line) => JSON.parse(line)),
    );
  }
  return linksByPath.get(dump.path);
}

function readCases() {
  return readdirSync("test/cases")
    .filter((name) => /\.(txt|xml)$/.test(name))
    .map((name) => {
      const path = join("test/cases", name);
      return { name, path, ...JSON.parse(readFileSync(path.replace(/\w+$/, "json"), "utf8")) };
    })
    .filter((dump) => dump.links !== null);
}

function readCorpus(folder) {
  const [columns, ...rows] = readFileSync(join(folder, "index.tsv"), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((row) => {
    const name = row[columns.indexOf("file")];
    return { name, path: join(folder, name), digest: row[columns.indexOf("digest")] };
  });
}

/** Published dumps are not ours to ship, so they come from a folder that the tester names. */
export function describeCorpus(suite) {
  const folder = process.env.BEACON_CORPUS;
  describe("on the corpus", () => {
    if (folder) suite(readCorpus(folder));
    else it.skip("is skipped, BEACON_CORPUS names no folder of published dumps with an index.tsv");
  });
}

/** The other readers take minutes and gigabytes for a longer dump, so they get its beginning. */
const MOST_LINES = 50_000;

function shortened(dump) {
  // Latin-1 keeps every byte, whatever the encoding.
  const lines = readFileSync(dump.path, "latin1").split("\n");
  if (lines.length <= MOST_LINES) return dump;
  const path = join(scratchFolder(), dump.name);
  writeFileSync(path, lines.slice(0, MOST_LINES).join("\n"), "latin1");
  return { name: `${dump.name}, its first ${MOST_LINES} lines`, path };
}

export function describeDumps(suite) {
  describe("on the cases", () => suite(readCases()));
  describeCorpus((dumps) => suite(dumps.map(shortened)));
}

export function itEachDump(check) {
  describeDumps((dumps) => dumps.forEach((dump) => it(dump.name, () => check(dump))));
}
