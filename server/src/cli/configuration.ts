/** Finds the nearest `.beaconrc.json`. Flags win over it. */
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { Refusal } from "../basics/refusal";
import type { Dialect } from "../format/entries";
import { CONFIGURATION_FILE, readConfiguration } from "../jobs/configuration";
import { dumpSettingsOf, type DumpSettings } from "../jobs/settings";
import type { Severities } from "../rules/rule";
import { tell } from "./exit";
import { bytesOfPath } from "./paths";
import { fileInput } from "./read-file";

const byFolder = new Map<string, Promise<DumpSettings>>();

/** For standard input, the search begins in the working directory. */
export function settingsFor(file: string): Promise<DumpSettings> {
  return settingsIn(dirname(resolve(file)));
}

/** The flags, with the file's dialect and rules wherever they give none. */
export async function configured<Flags extends { dialect?: Dialect; rule?: Severities }>(
  file: string,
  flags: Flags,
): Promise<Flags> {
  const { dialect, rules } = await settingsFor(file);
  return { ...flags, dialect: flags.dialect ?? dialect, rule: { ...rules, ...flags.rule } };
}

function settingsIn(folder: string): Promise<DumpSettings> {
  if (!byFolder.has(folder)) byFolder.set(folder, look(folder));
  return byFolder.get(folder)!;
}

async function look(folder: string): Promise<DumpSettings> {
  const path = relative(".", join(folder, CONFIGURATION_FILE));
  if (!existsSync(bytesOfPath(path)))
    return dirname(folder) === folder ? dumpSettingsOf() : settingsIn(dirname(folder));
  try {
    const { layer, faults } = await readConfiguration(fileInput(path));
    for (const fault of faults) tell(`${path}: ${fault}`);
    return dumpSettingsOf(layer);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const place = error.line === undefined ? path : `${path}:${error.line + 1}`;
    throw new Error(`${place}: ${error.message}`, { cause: error });
  }
}
