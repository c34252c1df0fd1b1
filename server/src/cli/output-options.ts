/** The options with which `convert` and `merge` write. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { fstatSync, statSync, type Stats } from "node:fs";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import type { WriteOptions } from "../convert/convert";
import { formatOfFile, FORMATS } from "../convert/formats";
import type { Note } from "../convert/notes";
import { SIDES, toField, type Field } from "../format/header";
import { tell } from "./exit";
import { collecting } from "./options";
import { print, type Content } from "./output";
import { bytesOfPath } from "./paths";
import { isSameFile, statOf } from "./read-file";
import { clearProgress } from "./terminal";
import { replaceFile } from "./write-file";

export interface OutputFlags extends Omit<WriteOptions, "to" | "identifiers"> {
  to?: string;
  output?: string;
  set?: Field[];
  expand?: boolean;
  abbreviate?: boolean;
  strict?: boolean;
}

export function addOutputOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--to <format>", t("the format to write; else the ending of -o tells")).choices(
        FORMATS.map((format) => format.name),
      ),
    )
    .option("-o, --output <file>", t("write to this file, not to standard output"))
    .option("--set <field=value>", t("set a meta field, such as PREFIX"), collecting(parseField))
    .addOption(
      new Option("--expand", t("write full identifiers and no patterns")).conflicts("abbreviate"),
    )
    .option("--abbreviate", t("find the best PREFIX and TARGET, and shorten the tokens"))
    .addOption(
      new Option(
        "--annotation-subject <side>",
        t("what an annotation describes in RDF; else the target"),
      ).choices(SIDES),
    )
    .option("--keep-duplicates", t("write repeated links again"))
    .option("--strict", t("fail if the input has errors or something is left out"));
}

/** What the flags mean. There is no `output` for standard output. */
export function outputOf(
  flags: OutputFlags,
): Pick<WriteOptions, "to" | "identifiers"> & { output: string | undefined } {
  const output = flags.output === "-" ? undefined : flags.output;
  const to = flags.to ?? formatOfFile(output ?? "")?.name;
  if (to === undefined)
    throw new Error(
      t("Name the format with --to, or give -o a file with a known ending such as .ttl."),
    );
  const identifiers = flags.expand ? "expand" : flags.abbreviate ? "abbreviate" : undefined;
  return { output, to, identifiers };
}

export function refuseToOverwrite(inputs: readonly string[], output: string | undefined): void {
  const stats = statOfOutput(output);
  if (!inputs.some((input) => isSameFile(statOf(input), stats))) return;
  const name = output ?? t("Standard output");
  throw new Error(
    inputs.length > 1
      ? t("{0} is an input, and is not overwritten. Choose another name.", name)
      : t("{0} is the input, and is not overwritten. Choose another name.", name),
  );
}

/** Of the file that `-o` names if it exists, or else of standard output. */
export function statOfOutput(output: string | undefined): Stats | undefined {
  if (output === undefined) return fstatSync(1);
  return statSync(bytesOfPath(output), { throwIfNoEntry: false });
}

interface Telling {
  strict?: boolean;
  /** Is told first, if all was written. */
  outcome?: () => string | undefined;
  /** Stands before each note. */
  prefix?: string;
}

/** Writes a job's content, and then tells its notes. */
export async function writeOutput(
  content: Content,
  job: { readonly notes: Note[] },
  output: string | undefined,
  { strict, outcome, prefix = "" }: Telling,
): Promise<void> {
  let isCutShort = false;
  try {
    if (output !== undefined) await replaceFile(output, content);
    else isCutShort = !(await print(content));
    if (isCutShort && strict)
      throw new Refusal(t("The reader has left early, so the rest was not checked."));
    const message = !isCutShort && outcome?.();
    if (message) tell(message);
  } catch (error) {
    // A refusal names its own place.
    isCutShort ||= !(error instanceof Refusal);
    throw error;
  } finally {
    clearProgress();
    const { notes } = job;
    if (isCutShort && notes.length > 0)
      tell(
        prefix + t("The work has ended early, so these notes cover only what was read until then."),
      );
    for (const { message } of notes) tell(prefix + message);
  }
}

function parseField(text: string): Field {
  const [name = "", value] = text.split(/=(.*)/s);
  const field = value === undefined ? undefined : toField(name, value);
  if (!field)
    throw new InvalidArgumentError(t("Write FIELD=value, such as PREFIX=https://d-nb.info/gnd/."));
  return field;
}
