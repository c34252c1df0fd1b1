import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { t, useLanguage } from "../basics/language";
import { checkCommand } from "./check";
import { withTranslatedTexts } from "./commander-texts";
import { convertCommand } from "./convert";
import { diffCommand } from "./diff";
import { EXIT, reportFailure } from "./exit";
import { formatCommand } from "./format";
import { languageOption, localeOf } from "./language";
import { lookupCommand } from "./lookup";
import { lspCommand } from "./lsp";
import { mergeCommand } from "./merge";
import { useNativeUtf8 } from "./native-utf8";
import { probeCommand } from "./probe";

useNativeUtf8();
useLanguage(localeOf(process.argv.slice(2), process.env, process.stdout.isTTY));

const program = withTranslatedTexts(new Command("beacon"))
  .description(t("Check, mend, format, convert, compare and merge BEACON link dumps."))
  .version(version, "-V, --version", t("output the version number"))
  .addOption(languageOption())
  .addHelpText(
    "after",
    `
${t("Examples:")}
  beacon check links.txt                 ${t("list what is wrong")}
  beacon check --fix links.txt           ${t("mend what can be mended safely")}
  beacon convert links.txt -o links.ttl  ${t("write the links as RDF")}
  beacon convert table.csv -o links.txt  ${t("make a dump of a spreadsheet")}
  beacon diff old.txt new.txt            ${t("see which links came and went")}
  beacon lookup 118540238 dumps/         ${t("find an identifier in many dumps")}
  beacon probe links.txt                 ${t("try the links on the network")}

${t("A FILE may be packed, and - is standard input.")}
${t("Exit status: 0 all is well, 1 errors found or content refused, 2 wrong usage or an unreadable file.")}
${t("For diff and lookup, 1 is an answer: the links differ, or there is none.")}`,
  )
  .showHelpAfterError(t("Add --help for the options and examples."))
  .exitOverride();

// The program takes --lang wherever it stands. The commands have it for their help, but the server follows its client.
const commands = [
  checkCommand(),
  convertCommand(),
  formatCommand(),
  diffCommand(),
  mergeCommand(),
  lookupCommand(),
  probeCommand(),
].map((command) => command.addOption(languageOption()));
for (const command of [...commands, lspCommand()])
  program.addCommand(command.copyInheritedSettings(program));

/** Node ends with 0 when nothing is left to wait for, even in the middle of a command. */
const stalled = (): void => reportFailure(new Error(t("The work has stopped before its end.")));
process.once("beforeExit", stalled);

void program
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError)
      process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    else reportFailure(error);
  })
  .finally(() => process.off("beforeExit", stalled));
