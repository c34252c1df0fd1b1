/** The language of a run. It is chosen before the commands are made, as their help is in it. */
import { Command, Option } from "commander";
import { LANGUAGES, t } from "../basics/language";

export function languageOption(): Option {
  return new Option(
    "--lang <name>",
    t("the language of messages; else the system's on a terminal"),
  ).choices(LANGUAGES);
}

/** Scripts read our output, so only a terminal gets the system's language unasked. */
export function localeOf(args: string[], env: NodeJS.ProcessEnv, isTerminal: boolean): string {
  // What is wrong with the flag is told later, when all arguments are read.
  const early = new Command().option("--lang [name]");
  early.parseOptions(args);
  const { lang } = early.opts();
  const chosen = LANGUAGES.find((name) => name === lang);
  if (chosen || !isTerminal) return chosen ?? "en";
  return (
    env.LC_ALL || env.LC_MESSAGES || env.LANG || Intl.DateTimeFormat().resolvedOptions().locale
  );
}
