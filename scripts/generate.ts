/** Rewrites the copies of the tables: parts of package.json, the schema of .beaconrc.json, and docs/rules.md. A test checks that they are current. */
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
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

const CONVERT_TO = "beacon.convertTo.";

export async function generatedFiles(): Promise<Record<string, string>> {
  const parsed = manifest();
  return {
    "package.json": await format(JSON.stringify(parsed), { parser: "json-stringify" }),
    "schema/beaconrc.json": await format(JSON.stringify(configurationSchema(parsed)), {
      parser: "json",
      printWidth: 100,
    }),
    "docs/rules.md": rulesPage(),
  };
}

function manifest(): Manifest {
  const parsed = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
  const { contributes } = parsed;
  const { menus } = contributes;
  contributes.commands = withFormats(contributes.commands, (title) => ({
    category: "BEACON",
    title: `Convert to ${title}`,
  }));
  menus.commandPalette = withFormats(menus.commandPalette, () => ({ when: "beacon.isDump" }));
  menus["beacon.explorer"] = withFormats(menus["beacon.explorer"], (_title, index) => ({
    group: `2_convert@${index + 1}`,
  }));
  contributes.configuration.properties["beacon.rules"].properties = Object.fromEntries(
    RULES.map(({ code, severity, doc }) => [
      code,
      { enum: SEVERITY_CHOICES, markdownDescription: `${doc.when} Default: ${severity}.` },
    ]),
  );
  return parsed;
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

function withFormats(items: Item[], rest: (title: string, index: number) => Item): Item[] {
  const others = items.filter(({ command }) => !command?.startsWith(CONVERT_TO));
  return [
    ...others,
    ...FORMATS.map(({ name, title }, index) => ({
      command: CONVERT_TO + name,
      ...rest(title, index),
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
