/** How dumps are read, checked and converted. An editor's settings and `.beaconrc.json` have the same keys. */
import { isKnownEncoding } from "../bytes/encoding";
import { DIALECTS, type Dialect } from "../format/entries";
import { SIDES, toField } from "../format/header";
import { SEVERITY_CHOICES, type Severities } from "../rules/rule";
import type { ConversionOptions } from "./convert";

export interface DumpSettings {
  dialect: Dialect;
  rules: Severities;
  convert: Omit<ConversionOptions, "to">;
}

export type Layer = Record<string, unknown>;

/** For each key below `convert`, its value as an option, or undefined if it is not valid. */
export const CONVERT_KEYS = {
  keepDuplicates: flag,
  strict: flag,
  annotationSubject: (value: unknown) => choice(value, SIDES),
  set: (value: unknown) =>
    isRecord(value)
      ? Object.entries(value).flatMap(
          ([name, given]) => (typeof given === "string" && toField(name, given)) || [],
        )
      : undefined,
  columns: text,
  relation: text,
  encoding: (value: unknown) =>
    typeof value === "string" && isKnownEncoding(value) ? value : undefined,
};

/** Later layers go over earlier ones, key by key. What is missing or invalid takes its default. */
export function dumpSettingsOf(...layers: Layer[]): DumpSettings {
  const [rules = {}, convert = {}] = ["rules", "convert"].map((key) =>
    merged(layers.map((layer) => record(layer[key]))),
  );
  return {
    dialect: choice(merged(layers).dialect, DIALECTS) ?? "auto",
    rules: Object.fromEntries(
      Object.entries(rules).map(([code, severity]) => [code, choice(severity, SEVERITY_CHOICES)]),
    ),
    convert: Object.fromEntries(
      Object.entries(CONVERT_KEYS).map(([key, read]) => [key, read(convert[key])]),
    ),
  };
}

export function merged(layers: Layer[]): Layer {
  return Object.assign({}, ...layers) as Layer;
}

export function isRecord(value: unknown): value is Layer {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function record(value: unknown): Layer {
  return isRecord(value) ? value : {};
}

export function choice<T extends string>(value: unknown, choices: readonly T[]): T | undefined {
  return choices.find((candidate) => candidate === String(value));
}

function flag(value: unknown): boolean | undefined {
  return typeof value === "boolean" ? value : undefined;
}

function text(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}
