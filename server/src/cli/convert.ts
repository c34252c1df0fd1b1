import { Command, Option } from "commander";
import { t } from "../basics/language";
import { INPUT_FORMATS } from "../convert/formats";
import { overrideFields } from "../format/header";
import { Conversion, summaryOf, type ConversionOptions } from "../jobs/convert";
import { settingsFor } from "./configuration";
import { forEachFile } from "./exit";
import { dialectOption, encodingOption } from "./options";
import {
  addOutputOptions,
  outputOf,
  refuseToOverwrite,
  writeOutput,
  type OutputFlags,
} from "./output-options";
import { fileInput } from "./read-file";
import { progressBar } from "./terminal";

interface Flags
  extends Omit<ConversionOptions, keyof OutputFlags | "identifiers" | "header">, OutputFlags {
  header?: string;
}

export function convertCommand(): Command {
  return addOutputOptions(new Command("convert"))
    .description(
      t("make a dump of a table or a TEI register, or convert one to XML, RDF, HTML or a table"),
    )
    .argument("<file>", t("the input, or -"))
    .addOption(
      new Option("--from <format>", t("the format to read; else content and name tell")).choices(
        INPUT_FORMATS.map(({ name }) => name),
      ),
    )
    .option(
      "--columns <list>",
      t("what a table's columns hold: source,annotation,target or source=GND,target=URL"),
    )
    .option("--sheet <name>", t("of a workbook, the sheet to read"))
    .addOption(
      new Option(
        "--count",
        t("write repeated links once, with their number as the annotation"),
      ).conflicts("keepDuplicates"),
    )
    .addOption(
      new Option(
        "--header <dump>",
        t("keep this dump's header and patterns, and say how many links came and went"),
      ).conflicts(["expand", "abbreviate"]),
    )
    .option("--relation <uri>", t("of a table or RDF, take only the links with this relation"))
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon convert links.txt --to jsonl
  beacon convert links.txt -o links.ttl
  beacon convert people.xlsx --abbreviate -o links.txt
  beacon convert people.xlsx --header links.txt -o links.txt
  beacon convert numbers.txt --set PREFIX=https://d-nb.info/gnd/ --set TARGET=https://example.org/{ID} --to beacon`,
    )
    .action((file: string, flags: Flags) => forEachFile([file], () => run(file, flags)));
}

async function run(file: string, given: Flags): Promise<void> {
  const { dialect, convert } = await settingsFor(file);
  const set = overrideFields(convert.set ?? [], given.set ?? []);
  const flags = { ...convert, dialect, ...given, set };
  const { output, ...writing } = outputOf(given);
  refuseToOverwrite([file], output);
  const conversion = new Conversion(fileInput(file, progressBar(file)), {
    ...flags,
    ...writing,
    header: given.header === undefined ? undefined : fileInput(given.header),
    now: () => new Date(),
  });
  const outcome = (): string | undefined => outcomeOf(conversion, output);
  await writeOutput(conversion.chunks(), conversion, output, {
    strict: flags.strict,
    outcome,
    prefix: `${file}: `,
  });
}

/** A conversion with nothing to tell stays silent. */
function outcomeOf({ outcome, notes }: Conversion, output: string | undefined): string | undefined {
  if (!outcome.turnover && notes.length === 0) return undefined;
  if (output !== undefined) return t("Made {0}: {1}.", output, summaryOf(outcome));
  return outcome.turnover || outcome.chosen.columns
    ? t("Wrote {0}.", summaryOf(outcome))
    : undefined;
}
