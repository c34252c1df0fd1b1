import { Command } from "commander";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import type { ReadOptions } from "../format/dump";
import { isMergeResult, Merger } from "../jobs/merge/merge";
import { inputsOf, withoutRepeats } from "./across";
import { configured } from "./configuration";
import { EXIT, reportFailure } from "./exit";
import { findDumps } from "./find-dumps";
import { dialectOption, encodingOption } from "./options";
import {
  addOutputOptions,
  outputOf,
  refuseToOverwrite,
  statOfOutput,
  writeOutput,
  type OutputFlags,
} from "./output-options";
import { fileInput, isSameFile, statOf, STDIN } from "./read-file";

type Flags = OutputFlags & ReadOptions;

export function mergeCommand(): Command {
  return addOutputOptions(new Command("merge"))
    .description(t("write the distinct links of many dumps as one “see also” table"))
    .argument("<file...>", t("dumps in any format that is read, directories that hold some, or -"))
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon merge dumps/ -o see-also.csv
  beacon merge a.txt b.xml --to jsonl
  beacon merge joined.txt --abbreviate --set "NAME=All editions" -o links.txt`,
    )
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { output, ...writing } = outputOf(flags);
  const found = await findDumps(paths, { strict: flags.strict, output: statOfOutput(output) });
  const files = await withoutOutput(withoutRepeats(found), paths, output);
  const inputs = await inputsOf(files);
  if (flags.strict && (process.exitCode ?? EXIT.ok) !== EXIT.ok)
    throw new Refusal(t("A strict merge fails if a dump cannot be read."));
  const merger = new Merger(inputs, {
    ...(await configured(files[0] ?? STDIN, flags)),
    ...writing,
    onFailure: ({ name }, error) => reportFailure(error, name),
  });
  await writeOutput(merger.output(), merger, output, flags);
}

/**
 * The result may lie in a directory that is merged. The last run's result is passed over, and so
 * is the empty file that a shell has just made. Any other dump is an input, and must stay as it is.
 */
async function withoutOutput(
  files: string[],
  named: string[],
  output: string | undefined,
): Promise<string[]> {
  const stats = statOfOutput(output);
  const kept: string[] = [];
  for (const file of files) {
    if (!isSameFile(statOf(file), stats)) kept.push(file);
    else if (named.includes(file) || (stats?.size && !(await isMergeResult(fileInput(file))))) {
      refuseToOverwrite(files, output ?? file);
    }
  }
  return kept;
}
