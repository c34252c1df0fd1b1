/** The settings in the section `beacon`. What is missing or invalid takes its default. */
import type { ConversionOptions } from "../jobs/convert";
import { HOVER_CHOICES, type HoverChoice } from "../features/hover";
import { HINT_CHOICES, type HintChoice } from "../features/inlay-hints";
import { isKnownEncoding } from "../bytes/decode";
import { DIALECTS, type Dialect } from "../format/entries";
import { SIDES, toField } from "../format/header";
import { SEVERITY_CHOICES, type Severities } from "../rules/rule";

export interface Settings {
  dialect: Dialect;
  inlayHints: HintChoice;
  hover: HoverChoice;
  rules: Severities;
  convert: Omit<ConversionOptions, "to">;
}

/** Later layers go over earlier ones. Each is the section itself, or an object that holds it. */
export function settingsOf(...layers: unknown[]): Settings {
  const sections = layers.map((layer) => record(record(layer).beacon ?? layer));
  const merge = (parts: Record<string, unknown>[]): Record<string, unknown> =>
    Object.assign({}, ...parts) as Record<string, unknown>;
  const given = merge(sections);
  const rules = merge(sections.map((section) => record(section.rules)));
  const convert = merge(sections.map((section) => record(section.convert)));
  const encoding = text(convert.encoding);
  return {
    dialect: choice(given.dialect, DIALECTS) ?? "auto",
    inlayHints: choice(given.inlayHints, HINT_CHOICES) ?? "target",
    hover: choice(given.hover, HOVER_CHOICES) ?? "brief",
    rules: Object.fromEntries(
      Object.entries(rules).map(([code, severity]) => [code, choice(severity, SEVERITY_CHOICES)]),
    ),
    convert: {
      keepDuplicates: convert.keepDuplicates === true,
      strict: convert.strict === true,
      annotationSubject: choice(convert.annotationSubject, SIDES),
      set: Object.entries(record(convert.set)).flatMap(
        ([name, value]) => (typeof value === "string" && toField(name, value)) || [],
      ),
      columns: text(convert.columns),
      relation: text(convert.relation),
      encoding: encoding !== undefined && isKnownEncoding(encoding) ? encoding : undefined,
    },
  };
}

function record(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function text(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

function choice<T extends string>(value: unknown, choices: readonly T[]): T | undefined {
  return choices.find((candidate) => candidate === String(value));
}
