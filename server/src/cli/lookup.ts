import { Command } from "commander";
import { t } from "../basics/language";
import { quote } from "../basics/wording";
import { openText, type ReadOptions } from "../format/dump";
import { splitLines } from "../format/text/splitter";
import { linkText } from "../jobs/links";
import { lookup, type FoundLink } from "../jobs/lookup";
import {
  formatOption,
  inputsOf,
  jsonLines,
  reportErrors,
  reportUnread,
  withoutRepeats,
} from "./across";
import { configured } from "./configuration";
import { EXIT, raiseExitCode, tell } from "./exit";
import { findDumps } from "./find-dumps";
import { dialectOption, encodingOption } from "./options";
import { print } from "./output";
import { fileInput, STDIN } from "./read-file";
import { clearProgress, inert, paint } from "./terminal";

interface Flags extends ReadOptions {
  format: "text" | "jsonl";
}

export function lookupCommand(): Command {
  return new Command("lookup")
    .description(t("find the links of an identifier in many dumps"))
    .argument("<id>", t("a source, bare or as a URI, or - for one in each line of standard input"))
    .argument("<file...>", t("dumps in any format that is read, directories that hold some, or -"))
    .addOption(formatOption())
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon lookup 118540238 dumps/
  beacon lookup https://d-nb.info/gnd/118540238 a.txt b.xml
  beacon lookup - dumps/ --format jsonl < numbers.txt

${t("Exit status: 0 there are links, 1 there is none, 2 a file cannot be read.")}`,
    )
    .action(run);
}

async function run(id: string, paths: string[], flags: Flags): Promise<void> {
  if (id === STDIN && paths.includes(STDIN))
    throw new Error(t("Standard input can give the identifiers or a dump, but not both."));
  const identifiers = id === STDIN ? await readIdentifiers() : [id];
  const files = await findDumps(paths, {
    onFailure: (error, name) => reportUnread({ name }, error),
  });
  const inputs = await inputsOf(withoutRepeats(files));
  const options = {
    ...(await configured(inputs[0]?.name ?? STDIN, flags)),
    onFailure: reportUnread,
    onErrors: reportErrors,
  };
  let isFound = false;
  for await (const links of lookup(identifiers, inputs, options)) {
    isFound ||= links.length > 0;
    await print(flags.format === "text" ? links.map(asText).join("") : jsonLines([links]));
  }
  clearProgress();
  if (isFound || inputs.length === 0) return;
  raiseExitCode(EXIT.errors);
  tell(
    id === STDIN
      ? t("No link was found for any of these identifiers.")
      : t("No link was found for {0}.", quote(id)),
  );
}

async function readIdentifiers(): Promise<string[]> {
  let all = "";
  try {
    for await (const { text } of (await openText(fileInput(STDIN).open())).text) all += text;
  } catch (error) {
    raiseExitCode(EXIT.usage);
    throw error;
  }
  return splitLines(all.replace(/^\uFEFF/, ""));
}

function asText(link: FoundLink): string {
  const place = paint("dim", `${inert(link.file)}:${link.line}:`);
  return `${place} ${paint("bold", `${inert(link.label)}:`)} ${inert(linkText(link))}\n`;
}
