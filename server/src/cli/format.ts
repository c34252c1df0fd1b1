import { Command, Option } from "commander";
import { t } from "../basics/language";
import { streamedLayoutEdits } from "../jobs/format";
import { SAFE } from "../jobs/gate";
import { Revision } from "../jobs/revision";
import type { ReadOptions } from "../format/dump";
import { Scan } from "../format/editing/scan";
import { Refusal } from "../basics/refusal";
import { configured } from "./configuration";
import { EXIT, forEachFile, raiseExitCode, tell } from "./exit";
import { findDumps } from "./find-dumps";
import { dialectOption, encodingOption } from "./options";
import { print, printContent } from "./output";
import { fileInput, STDIN } from "./read-file";
import { spooled, withSpools } from "./spool";
import { inert } from "./terminal";
import { rewriterOf } from "./write-file";

interface Flags extends ReadOptions {
  check?: boolean;
  write?: boolean;
}

export function formatCommand(): Command {
  return new Command("format")
    .description(t("tidy the layout of BEACON text, and keep its links"))
    .argument("<file...>", t("a dump or -; with --check or --write also several, and directories"))
    .addOption(
      new Option("--check", t("fail if a file is not formatted, and write nothing")).conflicts(
        "write",
      ),
    )
    .option("--write", t("format the files in place"))
    .addOption(dialectOption())
    .addOption(encodingOption())
    .addHelpText(
      "after",
      `
${t("Examples:")}
  beacon format links.txt
  beacon format --write links.txt
  beacon format --check dumps/`,
    )
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  if (flags.write && paths.includes(STDIN))
    throw new Error(t("Standard input cannot be formatted in place. Leave out --write."));
  const files = await findDumps(paths);
  if (files.length > 1 && !flags.check && !flags.write)
    throw new Error(t("Several files need --check or --write."));
  await forEachFile(files, (file) =>
    withSpools(async (newSpool) => {
      const options = await configured(file, flags);
      const rewrite = flags.write ? rewriterOf(file) : undefined;
      const input = await spooled(fileInput(file), newSpool);
      const revision = await Revision.open(input, options, newSpool);
      const { draft } = revision;
      if (new Scan(draft.chunks).isXml) {
        if (paths.includes(file))
          throw new Refusal(t("Only BEACON text is formatted. This is XML."));
        return;
      }
      draft.apply(streamedLayoutEdits(draft.chunks, options.dialect));
      const isChanged = await revision.isChanged();
      if (!flags.check && !rewrite) {
        await printContent(await revision.result(SAFE));
      } else if (isChanged && rewrite) {
        await rewrite(await revision.result(SAFE));
        tell(
          `${file}: ${revision.oldEncoding ? t("Formatted, and saved as UTF-8.") : t("Formatted.")}`,
        );
      } else if (isChanged) {
        raiseExitCode(EXIT.errors);
        await print(`${inert(file)}: ${t("not formatted")}\n`);
      }
    }),
  );
}
