/** The settings in the section `beacon`. What is missing or invalid takes its default. */
import { HOVER_CHOICES, type HoverChoice } from "../features/hover";
import { HINT_CHOICES, type HintChoice } from "../features/inlay-hints";
import {
  choice,
  dumpSettingsOf,
  merged,
  record,
  type DumpSettings,
  type Layer,
} from "../jobs/settings";

export interface Settings extends DumpSettings {
  inlayHints: HintChoice;
  hover: HoverChoice;
  /** As they were given, for a `.beaconrc.json` to go over them. */
  layers: Layer[];
}

/** Later layers go over earlier ones. Each is the section itself, or an object that holds it. */
export function settingsOf(...given: unknown[]): Settings {
  const layers = given.map((layer) => record(record(layer).beacon ?? layer));
  const { inlayHints, hover } = merged(layers);
  return {
    ...dumpSettingsOf(...layers),
    inlayHints: choice(inlayHints, HINT_CHOICES) ?? "target",
    hover: choice(hover, HOVER_CHOICES) ?? "brief",
    layers,
  };
}
