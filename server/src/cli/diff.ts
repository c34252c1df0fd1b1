import { Command, InvalidArgumentError } from "commander";
import { formatNumber } from "../basics/wording";
import type { ReadOptions } from "../format/dump";
import { diff, type Difference } from "../jobs/diff/diff";
import { percentText, reportOf } from "../jobs/diff/report";
import { formatOption, inputsOf, jsonLines, reportErrors, reportUnread } from "./across";
import { configured } from "./configuration";
import { EXIT, raiseExitCode, tell } from "./exit";
import { dialectOption, encodingOption } from "./options";
import { print } from "./output";
import { STDIN } from "./read-file";
import { clearProgress, inert } from "./terminal";

interface Flags extends ReadOptions {
  format: "text" | "jsonl";
  maxRemoved?: number;
}

export function diffCommand(): Command {
  return new Command("diff")
    .description("show which links came, went or changed between two editions")
    .argument("<old>", "the earlier edition, in any format that is read, or -")
    .argument("<new>", "the later one")
    .addOption(formatOption())
    .option("--max-removed <percent>", "fail only if more of the sources are gone", parsePercent)
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
Examples:
  beacon diff old.txt new.txt
  beacon diff old.txt new.txt --format jsonl
  beacon diff --max-removed 5 links.txt fetched.txt && mv fetched.txt links.txt

Exit status: 0 the links are the same, 1 they differ, 2 a file cannot be read.`,
    )
    .action(run);
}

async function run(oldFile: string, newFile: string, flags: Flags): Promise<void> {
  if (oldFile === STDIN && newFile === STDIN)
    throw new Error("Only one of the two editions can come from standard input.");
  const [old, current] = await inputsOf([oldFile, newFile]);
  if (!old || !current) return;
  const difference = await diff(old, current, {
    ...(await configured(newFile, flags)),
    onFailure: reportUnread,
    onErrors: reportErrors,
  });
  if (!difference) return;
  judge(difference, newFile, flags.maxRemoved);
  try {
    await print(
      flags.format === "text"
        ? (await reportOf(difference)).replace(/.+/g, inert)
        : jsonLines(difference.changes()),
    );
  } catch (error) {
    raiseExitCode(EXIT.usage);
    throw error;
  } finally {
    clearProgress();
  }
}

function judge(difference: Difference, file: string, limit: number | undefined): void {
  const { isSame, percentRemoved, turnover } = difference;
  if (limit === undefined ? isSame : percentRemoved <= limit) return;
  raiseExitCode(EXIT.errors);
  if (limit === undefined) return;
  const { removed, old } = turnover.sources;
  tell(
    `${file}: It lacks ${formatNumber(removed)} of ${formatNumber(old)} sources (${percentText(percentRemoved)}), and --max-removed allows ${limit}%. It may have been cut short.`,
  );
}

function parsePercent(text: string): number {
  const percent = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError("Give a percentage from 0 to 100, such as 5 or 0.5.");
}
