/** `.beaconrc.json`, which makes the editor, `--fix` and CI agree on the dumps in and below its folder. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { quote } from "../basics/wording";
import { decode } from "../bytes/decode";
import type { Input } from "../bytes/input";
import { DIALECTS } from "../format/entries";
import { SEVERITY_CHOICES } from "../rules/rule";
import { isRuleCode } from "../rules/table";
import { choice, CONVERT_KEYS, isRecord, record, type Layer } from "./settings";

export const CONFIGURATION_FILE = ".beaconrc.json";

export interface Configuration {
  text: string;
  layer: Layer;
  /** A sentence for each key that has no effect. Such a key may be meant for a later release, so it stops nothing. */
  faults: string[];
}

export async function readConfiguration(input: Input): Promise<Configuration> {
  let text = "";
  for await (const chunk of decode(input.open())) text += chunk.text;
  const layer = parsed(text);
  return { text, layer, faults: faultsIn(layer) };
}

function parsed(text: string): Layer {
  let line: number | undefined;
  try {
    const value: unknown = JSON.parse(text.trim() === "" ? "{}" : text);
    if (isRecord(value)) return value;
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1];
    if (offset) line = text.slice(0, Number(offset)).split("\n").length - 1;
  }
  throw new Refusal(
    t(
      "This is not a JSON object. Write it like {0}, without comments.",
      '{ "rules": { "link-duplicate": "off" } }',
    ),
    line,
  );
}

function faultsIn(layer: Layer): string[] {
  // Undefined stands for a key that is not known.
  const below = (
    name: string,
    isValid: (key: string, value: unknown) => boolean | undefined,
  ): Verdict[] =>
    Object.entries(record(layer[name])).map(([key, value]) => [
      `${name}.${key}`,
      isValid(key, value),
    ]);
  const top: Record<string, (value: unknown) => boolean> = {
    $schema: () => true,
    dialect: (value) => choice(value, DIALECTS) !== undefined,
    rules: isRecord,
    convert: isRecord,
  };
  const verdicts: Verdict[] = [
    ...Object.entries(layer).map(([key, value]): Verdict => [
      key,
      Object.hasOwn(top, key) ? top[key]!(value) : undefined,
    ]),
    ...below("rules", (code, value) =>
      isRuleCode(code) ? choice(value, SEVERITY_CHOICES) !== undefined : undefined,
    ),
    ...below("convert", (key, value) =>
      Object.hasOwn(CONVERT_KEYS, key)
        ? value === "" || CONVERT_KEYS[key as keyof typeof CONVERT_KEYS](value) !== undefined
        : undefined,
    ),
  ];
  return verdicts.flatMap(([key, isValid]) => {
    if (isValid === undefined)
      return t("The key {0} is not known, so it has no effect. Check its spelling.", quote(key));
    return isValid ? [] : t("The value of {0} is not valid, so it has no effect.", quote(key));
  });
}

type Verdict = [key: string, isValid: boolean | undefined];

/** The file's new text, with the indent and the line ends that it had. */
export function withRuleOff({ text, layer }: Omit<Configuration, "faults">, code: string): string {
  const changed = { ...layer, rules: { ...record(layer.rules), [code]: "off" } };
  const json = `${JSON.stringify(changed, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  return text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json;
}
