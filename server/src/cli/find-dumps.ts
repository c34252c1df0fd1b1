/** The files that the arguments stand for. */
import { readdirSync, type Stats } from "node:fs";
import { join } from "node:path";
import { joinBytes } from "../bytes/input";
import { membersOf, packingOf } from "../bytes/unpack";
import { OPENING_LENGTH } from "../format/detect";
import { holdsDump, isNamedAsDump, isPassedOver, mayBeDump } from "../jobs/recognise";
import { forEachFile } from "./exit";
import { fileError } from "./file-error";
import { bytesOfPath, pathOfBytes } from "./paths";
import { bytesIn, fileInput, statOf } from "./read-file";

/** The arguments, with the dumps in each directory or ZIP archive in its place. */
export async function findDumps(paths: readonly string[]): Promise<string[]> {
  const files: string[] = [];
  await forEachFile(paths, async (path) => {
    const stats = statOf(path);
    let found = [path];
    if (stats.isDirectory()) found = await dumpsIn(path, new Set([identityOf(stats)]));
    else if (isArchive(path)) found = await dumpsInArchive(path);
    if (found.length === 0 && stats.isFile()) found = [path];
    if (found.length === 0) throw new Error(`There is no link dump in ${path}.`);
    for (const file of found) files.push(file);
  });
  return files;
}

/** Symbolic links are followed. What has been `seen` under another name counts once. */
async function dumpsIn(directory: string, seen: Set<string>): Promise<string[]> {
  let names;
  try {
    names = readdirSync(bytesOfPath(directory), "buffer").map(pathOfBytes).sort();
  } catch (error) {
    throw fileError("read", directory, error);
  }
  const files: string[] = [];
  for (const name of names.filter((name) => !isPassedOver(name))) {
    const path = join(directory, name);
    // What cannot be read is named and fails the run, unless its name shows it to be something else.
    await forEachFile([path], async () => {
      try {
        const stats = statOf(path);
        if (seen.has(identityOf(stats))) return;
        if (stats.isDirectory()) seen.add(identityOf(stats));
        const found = stats.isDirectory()
          ? await dumpsIn(path, seen)
          : stats.isFile()
            ? await dumpsInFile(path, name)
            : [];
        if (found.length > 0) seen.add(identityOf(stats));
        for (const file of found) files.push(file);
      } catch (error) {
        if (mayBeDump(name)) throw error;
      }
    });
  }
  return files;
}

async function dumpsInFile(path: string, name: string): Promise<string[]> {
  if (isArchive(name)) return dumpsInArchive(path);
  return isNamedAsDump(name) || (await holdsDump(name, fileInput(path).open())) ? [path] : [];
}

async function dumpsInArchive(path: string): Promise<string[]> {
  const openings = new Map<string, { chunks: Uint8Array[]; length: number }>();
  for await (const { name, bytes } of membersOf(bytesIn(path))) {
    const opening = openings.get(name) ?? { chunks: [], length: 0 };
    if (opening.length < 2 * OPENING_LENGTH)
      opening.chunks.push(bytes.slice(0, 2 * OPENING_LENGTH));
    opening.length += bytes.length;
    openings.set(name, opening);
  }
  const files = [];
  for (const [name, { chunks }] of openings)
    // What is packed again cannot be told by its start.
    if (isNamedAsDump(name) || packingOf(joinBytes(chunks)) || (await holdsDump(name, chunks)))
      files.push(`${path}/${name}`);
  return files;
}

function isArchive(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** Some file systems number no files. */
function identityOf({ dev, ino }: Stats): string {
  return ino === 0 ? String(Math.random()) : `${dev}:${ino}`;
}
