import { Command, InvalidArgumentError, Option } from "commander";
import { statSync } from "node:fs";
import { formatOfFile, FORMATS, INPUT_FORMATS } from "../convert/formats";
import { Conversion, summaryOf, type ConversionOptions } from "../jobs/convert";
import { SIDES, toField, type Field } from "../format/header";
import { forEachFile, tell } from "./exit";
import { collecting, dialectOption, encodingOption } from "./options";
import { print } from "./output";
import { fileInput, statOf } from "./read-file";
import { clearProgress, progressBar } from "./terminal";
import { replaceFile } from "./write-file";

interface Flags extends Omit<ConversionOptions, "to" | "identifiers" | "header"> {
  header?: string;
  to?: string;
  output?: string;
  expand?: boolean;
  abbreviate?: boolean;
}

export function convertCommand(): Command {
  const names = (formats: typeof INPUT_FORMATS): string[] => formats.map((format) => format.name);
  return new Command("convert")
    .description(
      "make a dump of a table or a TEI register, or convert one to XML, RDF, HTML or a table",
    )
    .argument("<file>", "the input, or -")
    .addOption(
      new Option("--to <format>", "the format to write; else the ending of -o tells").choices(
        names(FORMATS),
      ),
    )
    .addOption(
      new Option("--from <format>", "the format to read; else content and name tell").choices(
        names(INPUT_FORMATS),
      ),
    )
    .option("-o, --output <file>", "write to this file, not to standard output")
    .option("--set <field=value>", "set a meta field, such as PREFIX", collecting(parseField))
    .option(
      "--columns <list>",
      "what a table's columns hold: source,annotation,target or source=GND,target=URL",
    )
    .option("--sheet <name>", "of a workbook, the sheet to read")
    .addOption(
      new Option(
        "--count",
        "write repeated links once, with their number as the annotation",
      ).conflicts("keepDuplicates"),
    )
    .addOption(
      new Option(
        "--header <dump>",
        "keep this dump's header and patterns, and say how many links came and went",
      ).conflicts(["expand", "abbreviate"]),
    )
    .option("--relation <uri>", "of a table or RDF, take only the links with this relation")
    .addOption(
      new Option("--expand", "write full identifiers and no patterns").conflicts("abbreviate"),
    )
    .option("--abbreviate", "find the best PREFIX and TARGET, and shorten the tokens")
    .addOption(
      new Option("--annotation-subject <side>", "what an annotation describes in RDF")
        .choices(SIDES)
        .default("target"),
    )
    .option("--keep-duplicates", "write repeated links again")
    .option("--strict", "fail if the input has errors or something is left out")
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
Examples:
  beacon convert links.txt --to jsonl
  beacon convert links.txt -o links.ttl
  beacon convert people.xlsx --abbreviate -o links.txt
  beacon convert people.xlsx --header links.txt -o links.txt
  beacon convert numbers.txt --set PREFIX=https://d-nb.info/gnd/ --set TARGET=https://example.org/{ID} --to beacon`,
    )
    .action((file: string, flags: Flags) => forEachFile([file], () => run(file, flags)));
}

async function run(file: string, flags: Flags): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  const to = flags.to ?? formatOfFile(output ?? "")?.name;
  if (to === undefined)
    throw new Error(
      "Name the format with --to, or give -o a file with a known ending such as .ttl.",
    );
  if (output !== undefined && isSameFile(file, output))
    throw new Error(`${output} is the input, and is not overwritten. Choose another name.`);
  const identifiers = flags.expand ? "expand" : flags.abbreviate ? "abbreviate" : undefined;
  const conversion = new Conversion(fileInput(file, progressBar(file)), {
    ...flags,
    to,
    identifiers,
    header: flags.header === undefined ? undefined : fileInput(flags.header),
    now: () => new Date(),
  });
  try {
    if (output !== undefined) await replaceFile(output, conversion.output());
    else await print(conversion.output());
    tellOutcome(conversion, output);
  } finally {
    clearProgress();
    for (const { message } of conversion.notes) tell(`${file}: ${message}`);
  }
}

/** A conversion with nothing to tell stays silent. */
function tellOutcome({ outcome, notes }: Conversion, output: string | undefined): void {
  if (!outcome.turnover && notes.length === 0) return;
  if (output !== undefined) tell(`Made ${output}: ${summaryOf(outcome)}.`);
  else if (outcome.turnover || outcome.chosen.columns) tell(`Wrote ${summaryOf(outcome)}.`);
}

function isSameFile(input: string, output: string): boolean {
  const [a, b] = [statOf(input), statSync(output, { throwIfNoEntry: false })];
  return a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

function parseField(text: string): Field {
  const [name = "", value] = text.split(/=(.*)/s);
  const field = value === undefined ? undefined : toField(name, value);
  if (!field)
    throw new InvalidArgumentError("Write FIELD=value, such as PREFIX=https://d-nb.info/gnd/.");
  return field;
}
