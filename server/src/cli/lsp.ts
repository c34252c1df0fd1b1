import { Command, Option } from "commander";
import { t } from "../basics/language";

export function lspCommand(): Command {
  return (
    new Command("lsp")
      .description(t("run the language server on standard input and output"))
      // Editors add these of their own accord.
      .addOption(new Option("--stdio").hideHelp())
      .addOption(new Option("--clientProcessId <id>").hideHelp())
      .action(async () => (await import("./serve")).serve())
  );
}
