/** The options that several commands have. */
import { InvalidArgumentError, Option } from "commander";
import { t } from "../basics/language";
import { isKnownEncoding } from "../bytes/encoding";
import { DIALECTS } from "../format/entries";

export function dialectOption(): Option {
  return new Option("--dialect <name>", t("how to read a line of four tokens; else auto")).choices(
    DIALECTS,
  );
}

export function encodingOption(): Option {
  return new Option(
    "--encoding <name>",
    t("the input's encoding, in place of the detected one"),
  ).argParser((label) => {
    if (isKnownEncoding(label)) return label;
    throw new InvalidArgumentError(
      t("Name an encoding such as utf-8, windows-1252 or iso-8859-2."),
    );
  });
}

/** For an option that may be given again and again. */
export function collecting<T>(parse: (value: string) => T): (value: string, earlier?: T[]) => T[] {
  return (value, earlier = []) => [...earlier, parse(value)];
}
