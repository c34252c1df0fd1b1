import { readdirSync } from "node:fs";
import { join } from "node:path";
import { hasBeaconHeader, hasBeaconRoot } from "../format/detect";
import { openText } from "../format/dump";
import { forEachFile } from "./exit";
import { fileError } from "./file-error";
import { fileInput, statOf } from "./read-file";

const NAMED_AS_DUMP = /(?:\.beacon|(?:^|[._-])beacon\.txt)(?:\.gz)?$/i;
const MAY_BE_DUMP = /^[^.]+$|\.(?:txt|xml|csv|gz)$/i;

/** The arguments, with the dumps in each directory in its place. */
export async function findDumps(paths: readonly string[]): Promise<string[]> {
  const files: string[] = [];
  await forEachFile(paths, async (path) => {
    const found = statOf(path).isDirectory() ? await dumpsIn(path) : [path];
    if (found.length === 0) throw new Error(`There is no link dump in ${path}.`);
    files.push(...found);
  });
  return files;
}

async function dumpsIn(directory: string): Promise<string[]> {
  let entries;
  try {
    entries = readdirSync(directory, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  } catch (error) {
    throw fileError("read", directory, error);
  }
  const files: string[] = [];
  for (const entry of entries) {
    const { name } = entry;
    const path = join(directory, name);
    if (name.startsWith(".") || name === "node_modules") continue;
    if (entry.isDirectory()) files.push(...(await dumpsIn(path)));
    else if (
      entry.isFile() &&
      (NAMED_AS_DUMP.test(name) || (MAY_BE_DUMP.test(name) && (await holdsDump(path))))
    )
      files.push(path);
  }
  return files;
}

/** A file that cannot be read counts as one, so that the failure is told. */
async function holdsDump(path: string): Promise<boolean> {
  try {
    const { opening, close } = await openText(fileInput(path).open());
    await close();
    return hasBeaconHeader(opening) || hasBeaconRoot(opening);
  } catch {
    return true;
  }
}
