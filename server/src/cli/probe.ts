import { Command, InvalidArgumentError, Option } from "commander";
import { t, tn } from "../basics/language";
import type { ReadOptions } from "../format/dump";
import type { Clock } from "../jobs/probe/network";
import { DEFAULT_SAMPLE, Probe } from "../jobs/probe/probe";
import { Requester } from "../jobs/probe/requester";
import { configured } from "./configuration";
import { EXIT, forEachFile, raiseExitCode, tell } from "./exit";
import { findDumps } from "./find-dumps";
import { SYSTEM_CLOCK } from "./network/clock";
import { dialectOption, encodingOption } from "./options";
import { fileInput } from "./read-file";
import { Report, withReportOptions, type ReportFlags } from "./report";
import { progressBar } from "./terminal";

interface Flags extends ReadOptions, ReportFlags {
  sample: number;
  allowLocal?: boolean;
}

export function probeCommand(clock: Clock = SYSTEM_CLOCK): Command {
  return withReportOptions(new Command("probe"))
    .description(t("try the links of dumps on the network"))
    .argument("<file...>", t("dumps in text or XML, directories that hold some, or -"))
    .option("--sample <n>", t("how many targets of each dump to try"), sampleSize, DEFAULT_SAMPLE)
    .addOption(new Option("--all", t("try every target")).conflicts("sample"))
    .option("--allow-local", t("also try addresses of this computer and of private networks"))
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon probe links.txt
  beacon probe --sample 100 --strict --format github dumps/
  beacon probe --rule feed-differs=off links.txt

${t("It asks the sites that the targets and FEED name, through the proxy in\nhttp_proxy or https_proxy if there is one. If nothing answers, it exits with 2.")}`,
    )
    .action((paths: string[], flags: Flags) => run(paths, flags, clock));
}

async function run(paths: string[], flags: Flags, clock: Clock): Promise<void> {
  const { NodeNetwork } = await import("./network/node-network");
  const requester = new Requester(new NodeNetwork(flags.allowLocal ?? false, process.env), clock);
  const sample = flags.all ? Infinity : flags.sample;
  // Each finding cost a request, so none is held back.
  const report = new Report({ ...flags, all: true });
  let [files, targets] = [0, 0];
  await forEachFile(await findDumps(paths, flags), async (file) => {
    const { dialect, encoding, rule: rules } = await configured(file, flags);
    const options = { dialect, encoding, rules, sample };
    const probe = await Probe.plan(fileInput(file, progressBar(file)), options);
    if (probe.hosts.length === 0)
      return fail(file, t("There is no http or https address to try, so nothing was judged."));
    const { findings, isAnswered } = await probe.run(requester, { onProgress: progressBar(file) });
    await report.add(file, [findings]);
    if (!isAnswered) fail(file, t("No request got an answer, so nothing was judged."));
    targets += probe.targets.length;
    files++;
  });
  const amount = tn(targets, "{0} target", "{0} targets");
  await report.end(files, (problems) =>
    tn(
      files,
      "{1} in {0} file with {2} tried.",
      "{1} in {0} files with {2} tried.",
      problems,
      amount,
    ),
  );
}

/** The dump may be sound, but the work could not be done, as with a file that cannot be read. */
function fail(file: string, message: string): void {
  tell(`${file}: ${message}`);
  raiseExitCode(EXIT.usage);
}

function sampleSize(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError(t("Give a whole number from 1 up, or use --all."));
}
