/** The files that the arguments stand for. */
import { fstatSync, readdirSync, type Stats } from "node:fs";
import { basename, join } from "node:path";
import { t } from "../basics/language";
import { joinBytes, type Chunks } from "../bytes/input";
import { membersOf, packingOf } from "../bytes/unpack";
import { OPENING_LENGTH } from "../format/detect";
import {
  failedDownload,
  holdsDump,
  isNamedAsDump,
  isPassedOver,
  mayBeDump,
} from "../jobs/recognise";
import { EXIT, forEachFile, raiseExitCode, tell } from "./exit";
import { fileError } from "./file-error";
import { bytesOfPath, pathOfBytes } from "./paths";
import { bytesIn, fileInput, isSameFile, statOf } from "./read-file";

interface Search {
  /** Whether a failed download fails the run. */
  strict?: boolean;
  /** The file that the run will write. */
  output?: Stats;
  /** Hears of what cannot be read. */
  onFailure?: (error: unknown, file: string) => void;
}

/** The arguments, with the dumps in each directory or ZIP archive in its place. */
export async function findDumps(paths: readonly string[], search: Search = {}): Promise<string[]> {
  const files: string[] = [];
  await forEachFile(
    paths,
    async (path) => {
      const stats = statOf(path);
      let found = [path];
      if (stats.isDirectory()) found = await dumpsIn(path, new Set([identityOf(stats)]), search);
      else if (isArchive(path)) found = await dumpsInArchive(path, search);
      if (found.length === 0 && stats.isFile()) found = [path];
      if (found.length === 0) throw new Error(t("There is no link dump in {0}.", path));
      for (const file of found) files.push(file);
    },
    search.onFailure,
  );
  return files;
}

/** Symbolic links are followed. What has been `seen` under another name counts once. */
async function dumpsIn(directory: string, seen: Set<string>, search: Search): Promise<string[]> {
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
    await forEachFile(
      [path],
      async () => {
        try {
          const stats = statOf(path);
          if (seen.has(identityOf(stats))) return;
          if (stats.isDirectory()) seen.add(identityOf(stats));
          const found = stats.isDirectory()
            ? await dumpsIn(path, seen, search)
            : stats.isFile()
              ? await dumpsInFile(path, name, search)
              : [];
          if (found.length > 0) seen.add(identityOf(stats));
          for (const file of found) files.push(file);
        } catch (error) {
          if (mayBeDump(name)) throw error;
        }
      },
      search.onFailure,
    );
  }
  return files;
}

async function dumpsInFile(path: string, name: string, search: Search): Promise<string[]> {
  if (isArchive(name)) return dumpsInArchive(path, search);
  const input = fileInput(path);
  if (isNamedAsDump(name) || (await holdsDump(name, input.open()))) return [path];
  // A shell makes the files for our own output before we start, so they are empty.
  const stats = statOf(path);
  if (![search.output, fstatSync(1), fstatSync(2)].some((own) => isSameFile(stats, own)))
    await passOver(path, input.open(), search);
  return [];
}

async function passOver(path: string, chunks: Chunks, { strict }: Search): Promise<void> {
  const reason = await failedDownload(path, chunks);
  if (!reason) return;
  tell(`${path}: ${reason}`);
  if (strict) raiseExitCode(EXIT.errors);
}

async function dumpsInArchive(path: string, search: Search): Promise<string[]> {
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
    else if (!isPassedOver(basename(name))) await passOver(`${path}/${name}`, chunks, search);
  return files;
}

function isArchive(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** Some file systems number no files. */
function identityOf({ dev, ino }: Stats): string {
  return ino === 0 ? String(Math.random()) : `${dev}:${ino}`;
}
