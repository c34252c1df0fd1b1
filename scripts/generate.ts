/** Rewrites the copies of the tables: parts of package.json and of its texts in both languages, the schema of .beaconrc.json, and docs/rules.md. A test checks that they are current. */
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { t, useLanguage } from "../server/src/basics/language";
import { FORMATS } from "../server/src/convert/formats";
import { CONVERT_KEYS } from "../server/src/jobs/settings";
import { SEVERITY_CHOICES, type Example, type Rule } from "../server/src/rules/rule";
import { RULES } from "../server/src/rules/table";

interface Item {
  command?: string;
  [key: string]: unknown;
}

interface Manifest {
  contributes: {
    commands: Item[];
    menus: Record<"commandPalette" | "beacon.explorer", Item[]>;
    configuration: { properties: { "beacon.rules": { properties: object } } };
  };
}

/** By the key that the manifest writes as `%key%`. */
type Texts = Record<string, string>;

const CONVERT_TO = "beacon.convertTo.";
const RULE = "beacon.rules.";

export async function generatedFiles(): Promise<Record<string, string>> {
  const parsed = manifest();
  const english = { ...writtenTexts("package.nls.json"), ...tableTexts() };
  // Only the manifest's keys are looked up by VS Code, so the schema has the texts themselves.
  const spelledOut = (_key: string, value: unknown): unknown =>
    typeof value === "string" && /^%.+%$/.test(value) ? english[value.slice(1, -1)] : value;
  const json = (text: string): Promise<string> => format(text, { parser: "json", printWidth: 100 });
  return {
    "package.json": await format(JSON.stringify(parsed), { parser: "json-stringify" }),
    "package.nls.json": await json(JSON.stringify(english)),
    "package.nls.de.json": await json(JSON.stringify(germanTexts(english))),
    "schema/beaconrc.json": await json(JSON.stringify(configurationSchema(parsed), spelledOut)),
    "docs/rules.md": rulesPage(),
  };
}

function manifest(): Manifest {
  const parsed = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
  const { contributes } = parsed;
  const { menus } = contributes;
  contributes.commands = withFormats(contributes.commands, (name) => ({
    category: "BEACON",
    title: `%${CONVERT_TO}${name}%`,
  }));
  menus.commandPalette = withFormats(menus.commandPalette, () => ({ when: "beacon.isDump" }));
  menus["beacon.explorer"] = withFormats(menus["beacon.explorer"], (_name, index) => ({
    group: `2_convert@${index + 1}`,
  }));
  contributes.configuration.properties["beacon.rules"].properties = Object.fromEntries(
    RULES.map(({ code }) => [
      code,
      { enum: SEVERITY_CHOICES, markdownDescription: `%${RULE}${code}%` },
    ]),
  );
  return parsed;
}

/** Those that are written by hand. */
function writtenTexts(path: string): Texts {
  const texts = Object.entries(JSON.parse(readFileSync(path, "utf8")) as Texts);
  return Object.fromEntries(
    texts.filter(([key]) => !key.startsWith(CONVERT_TO) && !key.startsWith(RULE)),
  );
}

/** In the current language. */
function tableTexts(): Texts {
  return Object.fromEntries([
    ...FORMATS.map(({ name, title }) => [CONVERT_TO + name, t("Convert to {0}", t(title))]),
    ...RULES.map(({ code, severity, doc }) => [
      RULE + code,
      `${t(doc.when)} ${t("Default: {0}", severity)}.`,
    ]),
  ]) as Texts;
}

/** What the code says too, such as the title of a command that is also an action, comes from l10n/de/. */
function germanTexts(english: Texts): Texts {
  useLanguage("de");
  const shared = Object.entries(english).flatMap(([key, text]) =>
    t(text) === text ? [] : [[key, t(text)] as const],
  );
  const fromCode = { ...Object.fromEntries(shared), ...tableTexts() };
  useLanguage();
  return { ...writtenTexts("package.nls.de.json"), ...fromCode };
}

/** `.beaconrc.json` has the keys of the settings. */
function configurationSchema({ contributes }: Manifest): object {
  const settings: Record<string, object> = contributes.configuration.properties;
  const closed = (properties: object): object => ({
    type: "object",
    additionalProperties: false,
    properties,
  });
  const convert = Object.keys(CONVERT_KEYS).map(
    (key) => [key, settings[`beacon.convert.${key}`]] as const,
  );
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...closed({
      $schema: { type: "string" },
      rules: settings["beacon.rules"],
      dialect: settings["beacon.dialect"],
      convert: closed(Object.fromEntries(convert)),
    }),
  };
}

function withFormats(items: Item[], rest: (name: string, index: number) => Item): Item[] {
  const others = items.filter(({ command }) => !command?.startsWith(CONVERT_TO));
  return [
    ...others,
    ...FORMATS.map(({ name }, index) => ({
      command: CONVERT_TO + name,
      ...rest(name, index),
    })),
  ];
}

function rulesPage(): string {
  return `# Rules

<!-- Made from server/src/rules by \`npm run generate\`. -->

An **error** means that links come out wrong or are lost. A **warning** means that the file breaks the specification, or that other programs may misread it. Change a rule's severity, or turn it \`off\`, with the setting \`beacon.rules\` or with \`--rule CODE=SEVERITY\`.

A fix is **safe** if it leaves the links as they are read, and deletes nothing but duplicates and disallowed characters. "Apply all safe fixes" and \`--fix\` apply only those. The others are offered one at a time, and "Fix all of this kind" or \`--fix-rule CODE\` applies them throughout. A fix that only you can confirm, such as a choice between day and month, is never applied in bulk.

One cause gives one finding. If more than half of the first 1,000 links share a cause, and ten at least, it is reported once for the whole file, with a fix for all of them. The lines of a broken link or of a script's error get no other finding. What only the end of a file shows, such as a wrong COUNT, is printed last. An editor marks the first 50 findings of a rule and counts the rest.

| Code | Severity |
| --- | --- |
${RULES.map(({ code, severity }) => `| [${code}](#${code}) | ${severity} |`).join("\n")}

${RULES.map(section).join("\n")}`;
}

function section({ code, doc }: Rule): string {
  const block = (example: Example): string =>
    `\`\`\`text\n${typeof example === "string" ? example : example.shown}\`\`\`\n`;
  const fix = doc.fix ? `\n\n**Fix.** ${doc.fix}` : "";
  return `## ${code}\n\n${doc.when}${fix}\n\nWrong:\n\n${block(doc.wrong)}\nRight:\n\n${block(doc.right)}`;
}

if (require.main === module) {
  void generatedFiles().then((files) =>
    Object.entries(files).forEach(([path, text]) => writeFileSync(path, text)),
  );
}
