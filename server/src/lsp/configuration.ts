/** The nearest `.beaconrc.json` above a document, which goes over the editor's settings. */
import { MessageType } from "vscode-languageserver";
import { URI, Utils } from "vscode-uri";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import {
  CONFIGURATION_FILE,
  readConfiguration,
  withRuleOff,
  type Configuration,
} from "../jobs/configuration";
import { dumpSettingsOf, type DumpSettings, type Layer } from "../jobs/settings";
import { isRuleCode } from "../rules/table";
import type { Session } from "./session";

const NONE: Layer = {};
/** By URI. Each state of a file is read once, and its faults are told once. */
const known = new Map<string, { stamp: string; layer: Promise<Layer> }>();

export async function settingsFor(session: Session, uri: string): Promise<DumpSettings> {
  return dumpSettingsOf(...session.settings.layers, await layerFor(session, uri));
}

/** Gives the dialect of many files in one go, and so looks for the configuration once in a folder. */
export function dialectFinder(session: Session): (uri: string) => Promise<DumpSettings["dialect"]> {
  const byFolder = new Map<string, Promise<DumpSettings>>();
  return async (uri) => {
    const folder = uri.slice(0, uri.lastIndexOf("/"));
    if (!byFolder.has(folder)) byFolder.set(folder, settingsFor(session, uri));
    return (await byFolder.get(folder)!).dialect;
  };
}

/** The same object for as long as the file stays the same. */
export async function layerFor(session: Session, uri: string): Promise<Layer> {
  const { file, stamp } = await nearest(session, uri);
  if (stamp === undefined) return NONE;
  if (known.get(file)?.stamp !== stamp) known.set(file, { stamp, layer: read(session, file) });
  return known.get(file)!.layer;
}

export async function turnRuleOff(session: Session, uri: string, code: string): Promise<void> {
  if (!isRuleCode(code)) throw new Refusal(t("There is no rule of that code."));
  const { files } = session;
  const { file, stamp } = await nearest(session, uri);
  if (stamp === undefined)
    return files.create(file, [withRuleOff({ text: "", layer: NONE }, code)]);
  let configuration: Configuration;
  try {
    configuration = await readConfiguration(files.read(file));
  } catch (error) {
    return session.showFailure(error, CONFIGURATION_FILE);
  }
  await files.replace(file, [withRuleOff(configuration, code)]);
}

/** If there is none, it has no stamp, and is the one that would stand beside the document. */
async function nearest({ files }: Session, uri: string): Promise<{ file: string; stamp?: string }> {
  const candidates: string[] = [];
  for (
    let place = URI.parse(uri), above;
    (above = Utils.dirname(place)).path !== place.path;
    place = above
  )
    candidates.push(Utils.joinPath(above, CONFIGURATION_FILE).toString());
  const stamps = await Promise.all(candidates.map((file) => files.stamp(file)));
  const index = Math.max(
    0,
    stamps.findIndex((stamp) => stamp !== undefined),
  );
  return { file: candidates[index] ?? uri, stamp: stamps[index] };
}

async function read(session: Session, file: string): Promise<Layer> {
  try {
    const { layer, faults } = await readConfiguration(session.files.read(file));
    if (faults.length > 0)
      session.show(MessageType.Warning, `${CONFIGURATION_FILE}: ${faults.join(" ")}`);
    return layer;
  } catch (error) {
    session.showFailure(error, CONFIGURATION_FILE);
    return NONE;
  }
}
