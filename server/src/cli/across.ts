/** What `diff`, `merge` and `lookup` have in common. */
import { Option } from "commander";
import { resolve } from "node:path";
import { t } from "../basics/language";
import type { Input } from "../bytes/input";
import type { Note } from "../convert/notes";
import { EXIT, forEachFile, raiseExitCode, reportFailure, tell } from "./exit";
import { fileInput } from "./read-file";
import { jsonLine, progressBar } from "./terminal";

export function formatOption(): Option {
  return new Option("--format <name>", t("text for people, or one JSON object for each link"))
    .choices(["text", "jsonl"])
    .default("text");
}

export async function* jsonLines(
  batches: AsyncIterable<object[]> | Iterable<object[]>,
): AsyncGenerator<string> {
  for await (const links of batches) yield links.map((link) => `${jsonLine(link)}\n`).join("");
}

/** A file that is named twice counts once. */
export function withoutRepeats(files: readonly string[]): string[] {
  const seen = new Set<string>();
  return files.filter((file) => !seen.has(resolve(file)) && seen.add(resolve(file)));
}

/** A file that cannot be opened is named, and left out. */
export async function inputsOf(files: readonly string[]): Promise<Input[]> {
  const inputs: Input[] = [];
  await forEachFile(files, (file) => {
    inputs.push(fileInput(file, progressBar(file)));
    return Promise.resolve();
  });
  return inputs;
}

/** Where exit code 1 is an answer, even refused content must end with another. */
export function reportUnread({ name }: Pick<Input, "name">, error: unknown): void {
  reportFailure(error, name);
  raiseExitCode(EXIT.usage);
}

/** They leave the exit code alone, but the answer may be wrong through them. */
export function reportErrors({ name }: Input, errors: Note[]): void {
  for (const { message } of errors) tell(`${name}: ${message}`);
}
