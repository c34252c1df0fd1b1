/** Commander has no translations. Its English is recognised in what it is about to print. */
import type { Command } from "commander";
import { t, translatable } from "../basics/language";

/** Of two that match the same text, the more exact one comes first. */
const SENTENCES = [
  translatable("Usage:"),
  translatable("Arguments:"),
  translatable("Options:"),
  translatable("Commands:"),
  translatable("(choices: {0}, default: {1})"),
  translatable("(choices: {0})"),
  translatable("(default: {0})"),
  translatable("error: option '{0}' argument '{1}' is invalid."),
  translatable("Allowed choices are {0}."),
  translatable("error: missing required argument '{0}'"),
  translatable("error: option '{0}' argument missing"),
  translatable("error: option '{0}' cannot be used with option '{1}'"),
  translatable("error: unknown option '{0}'"),
  translatable("error: unknown command '{0}'"),
  translatable("error: too many arguments for '{0}'. Expected 1 argument but got {1}."),
  translatable("error: too many arguments for '{0}'. Expected {1} arguments but got {2}."),
  translatable("(Did you mean one of {0}?)"),
  translatable("(Did you mean {0}?)"),
];

function translated(text: string): string {
  return SENTENCES.reduce((text, sentence) => {
    const pattern = sentence.replace(/[().?]/g, "\\$&").replace(/\{\d\}/g, "(.*)");
    const match = new RegExp(pattern).exec(text);
    return match ? text.replace(match[0], () => t(sentence, ...match.slice(1))) : text;
  }, text);
}

/** Subcommands inherit this. */
export function withTranslatedTexts(program: Command): Command {
  const help = t("display help for command");
  return program
    .helpOption("-h, --help", help)
    .helpCommand("help [command]", help)
    .configureHelp({ styleTitle: translated, styleOptionDescription: translated })
    .configureOutput({ outputError: (text, write) => write(translated(text)) });
}
