import { Command, InvalidArgumentError } from "commander";
import { t } from "../basics/language";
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
    .description(t("show which links came, went or changed between two editions"))
    .argument("<old>", t("the earlier edition, in any format that is read, or -"))
    .argument("<new>", t("the later one"))
    .addOption(formatOption())
    .option("--max-removed <percent>", t("fail only if more of the sources are gone"), parsePercent)
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon diff old.txt new.txt
  beacon diff old.txt new.txt --format jsonl
  beacon check fetched.txt && beacon diff --max-removed 5 links.txt fetched.txt && mv fetched.txt links.txt

${t("Exit status: 0 the links are the same, 1 they differ, 2 a file cannot be read.")}`,
    )
    .action(run);
}

async function run(oldFile: string, newFile: string, flags: Flags): Promise<void> {
  if (oldFile === STDIN && newFile === STDIN)
    throw new Error(t("Only one of the two editions can come from standard input."));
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
  const message = t(
    "It lacks {0} of {1} sources ({2}), and --max-removed allows {3}%. It may have been cut short.",
    removed,
    old,
    percentText(percentRemoved),
    limit,
  );
  tell(`${file}: ${message}`);
}

function parsePercent(text: string): number {
  const percent = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError(t("Give a percentage from 0 to 100, such as 5 or 0.5."));
}
