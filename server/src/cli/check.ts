import { Command } from "commander";
import { t, tn } from "../basics/language";
import { repeatable } from "../bytes/input";
import { StreamCheck } from "../checker/stream-check";
import { readDump, type Dump, type ReadOptions } from "../format/dump";
import { isFatal, type Entry } from "../format/entries";
import { configured } from "./configuration";
import { EXIT, forEachFile, raiseExitCode, tell } from "./exit";
import { findDumps } from "./find-dumps";
import { fixFile } from "./fix";
import { collecting, dialectOption, encodingOption } from "./options";
import { fileInput, STDIN } from "./read-file";
import {
  Report,
  ruleCode,
  SHOWN_OF_EACH_RULE,
  withReportOptions,
  type ReportFlags,
} from "./report";
import { progressBar } from "./terminal";

interface Flags extends ReadOptions, ReportFlags {
  fix?: boolean;
  fixRule?: string[];
  diff?: boolean;
}

export function checkCommand(): Command {
  return withReportOptions(new Command("check"))
    .description(t("list what is wrong in link dumps, and mend it"))
    .argument("<file...>", t("dumps in text or XML, directories that hold some, or -"))
    .option("--all", t("show all findings as text, not just {0} of a rule", SHOWN_OF_EACH_RULE))
    .option("--fix", t("apply the safe fixes in place"))
    .option(
      "--fix-rule <code>",
      t("apply the safe fixes, and this rule's others too"),
      collecting(ruleCode),
    )
    .option("--diff", t("print the fixes as a diff, and write nothing"))
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon check links.txt
  beacon check --strict --format github dumps/
  beacon check --rule link-duplicate=off links.txt
  beacon check --diff --fix-rule identifier-invalid links.txt`,
    )
    .action(run);
}

async function run(paths: string[], given: Flags): Promise<void> {
  const mends = given.fix || given.fixRule || given.diff;
  if (mends && !given.diff && paths.includes(STDIN))
    throw new Error(t("Standard input cannot be mended in place. Name a file, or add --diff."));
  const report = new Report({ ...given, silent: given.diff });
  let [files, links] = [0, 0];
  await forEachFile(await findDumps(paths, given), async (file) => {
    const flags = await configured(file, given);
    let input = fileInput(file, progressBar(file));
    let { encoding } = flags;
    if (mends) {
      input = await repeatable(input);
      await forEachFile([file], async () => {
        const isSaved = await fixFile(input, { ...flags, rules: flags.rule, codes: flags.fixRule });
        if (isSaved) encoding = undefined;
      });
    }
    const dump = await readDump(input.open(), { ...flags, encoding });
    const check = new StreamCheck(dump, flags.rule, input.size);
    await report.add(file, check.findings(toTheEnd(file, dump, flags)));
    links += check.links;
    files++;
  });
  const amount = tn(links, "{0} link", "{0} links");
  await report.end(files, (problems) =>
    tn(files, "{1} in {0} file with {2}.", "{1} in {0} files with {2}.", problems, amount),
  );
}

/** A rule can be turned off, but a file that was not read to its end does not pass. */
async function* toTheEnd(
  file: string,
  { head, batches }: Dump,
  { rule = {} }: Flags,
): AsyncGenerator<Entry[]> {
  let fatal = head.entries.find(isFatal);
  for await (const batch of batches) {
    fatal ??= batch.slice(-1).find(isFatal);
    yield batch;
  }
  if (!fatal || fatal.reason === "not-beacon" || (rule[fatal.reason] ?? "error") === "error")
    return;
  const message = t("The rest of the file could not be checked ({0}).", fatal.reason);
  tell(`${file}:${fatal.line + 1}: ${message}`);
  raiseExitCode(EXIT.errors);
}
