import { Command, InvalidArgumentError, Option } from "commander";
import { summaryOf } from "../jobs/findings";
import { readDump, type ReadOptions } from "../format/dump";
import { count, formatNumber, printable } from "../basics/wording";
import { StreamCheck } from "../checker/stream-check";
import { SEVERITY_CHOICES, type Severities } from "../rules/rule";
import { isRuleCode } from "../rules/table";
import { Tally } from "../checker/tally";
import { EXIT, forEachFile, raiseExitCode } from "./exit";
import { findDumps } from "./find-dumps";
import { fixFile } from "./fix";
import { collecting, dialectOption, encodingOption } from "./options";
import { print } from "./output";
import { fileInput, STDIN } from "./read-file";
import { REPORTS } from "./reports";
import { clearProgress, paint, progressBar } from "./terminal";

interface Flags extends ReadOptions {
  format: keyof typeof REPORTS;
  all?: boolean;
  strict?: boolean;
  rule?: Severities;
  fix?: boolean;
  fixRule?: string[];
  diff?: boolean;
}

const SHOWN_OF_EACH_RULE = 10;

export function checkCommand(): Command {
  return new Command("check")
    .description("list what is wrong in link dumps, and mend it")
    .argument("<file...>", "dumps in text or XML, directories that hold some, or -")
    .addOption(
      new Option("--format <name>", "how to print the findings")
        .choices(Object.keys(REPORTS))
        .default("text"),
    )
    .option("--all", `show all findings as text, not just ${SHOWN_OF_EACH_RULE} of a rule`)
    .option("--strict", "fail on warnings too")
    .option("--rule <code=severity>", `set a rule to ${SEVERITY_CHOICES.join(", ")}`, addSeverity)
    .option("--fix", "apply the safe fixes in place")
    .option(
      "--fix-rule <code>",
      "apply the safe fixes, and this rule's others too",
      collecting(ruleCode),
    )
    .option("--diff", "print the fixes as a diff, and write nothing")
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
Examples:
  beacon check links.txt
  beacon check --strict --format github dumps/
  beacon check --rule link-duplicate=off links.txt
  beacon check --diff --fix-rule identifier-invalid links.txt`,
    )
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const mends = flags.fix || flags.fixRule || flags.diff;
  if (mends && !flags.diff && paths.includes(STDIN))
    throw new Error("Standard input cannot be mended in place. Name a file, or add --diff.");
  const total = new Tally(0);
  let [files, links] = [0, 0];
  await forEachFile(await findDumps(paths), async (file) => {
    if (mends)
      await forEachFile([file], () =>
        fixFile(file, { ...flags, rules: flags.rule, codes: flags.fixRule }),
      );
    if (flags.diff && file === STDIN) return;
    links += await checkFile(file, flags, total);
    files++;
  });
  clearProgress();
  if (flags.format === "text" && !flags.diff && files > 0) {
    await print(
      `${paint("bold", summaryOf(total))} in ${count(files, "file")} with ${count(links, "link")}.\n`,
    );
  }
}

/** Gives the number of links. */
async function checkFile(file: string, flags: Flags, total: Tally): Promise<number> {
  const input = fileInput(file, progressBar(file));
  const dump = await readDump(input.open(), flags);
  const check = new StreamCheck(dump, flags.rule, input.size);
  const isCut = flags.format === "text" && !flags.all;
  const tally = new Tally(isCut ? SHOWN_OF_EACH_RULE : 0);
  for await (const findings of check.findings(dump.batches)) {
    let output = "";
    for (const finding of findings) {
      total.add(finding);
      if (!flags.diff && (tally.add(finding) || !isCut))
        output += REPORTS[flags.format](file, finding);
    }
    if (total.severities.error > 0 || (flags.strict && total.severities.warning > 0))
      raiseExitCode(EXIT.errors);
    await print(output);
  }
  for (const { rule, count: found, first } of isCut ? tally.rules : []) {
    if (found > first.length)
      await print(
        `${printable(file)}: ${formatNumber(found - first.length)} more ${rule.code} (--all shows them)\n`,
      );
  }
  return check.links;
}

function ruleCode(code: string): string {
  if (isRuleCode(code)) return code;
  throw new InvalidArgumentError("There is no rule of that code. Each finding names its own.");
}

function addSeverity(value: string, earlier: Severities = {}): Severities {
  const [code = "", chosen] = value.split("=");
  const severity = SEVERITY_CHOICES.find((choice) => choice === chosen);
  if (!severity)
    throw new InvalidArgumentError(
      `Write CODE=SEVERITY, with one of: ${SEVERITY_CHOICES.join(", ")}.`,
    );
  return { ...earlier, [ruleCode(code)]: severity };
}
