#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { checkCommand } from "./check";
import { convertCommand } from "./convert";
import { diffCommand } from "./diff";
import { EXIT, reportFailure } from "./exit";
import { formatCommand } from "./format";
import { lookupCommand } from "./lookup";
import { lspCommand } from "./lsp";
import { mergeCommand } from "./merge";
import { probeCommand } from "./probe";

const program = new Command("beacon")
  .description("Check, mend, format, convert, compare and merge BEACON link dumps.")
  .version(version)
  .addHelpText(
    "after",
    `
Examples:
  beacon check links.txt                 list what is wrong
  beacon check --fix links.txt           mend what can be mended safely
  beacon convert links.txt -o links.ttl  write the links as RDF
  beacon convert table.csv -o links.txt  make a dump of a spreadsheet
  beacon diff old.txt new.txt            see which links came and went
  beacon lookup 118540238 dumps/         find an identifier in many dumps
  beacon probe links.txt                 try the links on the network

A FILE may be packed, and - is standard input.
Exit status: 0 all is well, 1 errors found or content refused, 2 wrong usage or an unreadable file.
For diff and lookup, 1 is an answer: the links differ, or there is none.`,
  )
  .showHelpAfterError("Add --help for the options and examples.")
  .exitOverride();

const commands = [
  checkCommand(),
  convertCommand(),
  formatCommand(),
  diffCommand(),
  mergeCommand(),
  lookupCommand(),
  probeCommand(),
  lspCommand(),
];
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

/** Node ends with 0 when nothing is left to wait for, even in the middle of a command. */
const stalled = (): void => reportFailure(new Error("The work has stopped before its end."));
process.once("beforeExit", stalled);

void program
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError)
      process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    else reportFailure(error);
  })
  .finally(() => process.off("beforeExit", stalled));
