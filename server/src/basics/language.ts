/** The language of all messages. The English sentence stands in the code, and is the key to its translation. */
import * as l10n from "@vscode/l10n";
import type * as german from "./german";

export const LANGUAGES = ["en", "de"] as const;
export type Language = (typeof LANGUAGES)[number];

let current: Language = "en";

/** Each sentence in the current language, split at its placeholders. A dump may need one a million times. */
const templates = new Map<string, string[]>();

export function language(): Language {
  return current;
}

/** Takes a locale such as `de-AT` or `de_DE.UTF-8`. Any that we do not speak gives English. */
export function useLanguage(locale = ""): void {
  current = /^de(?![a-z])/i.test(locale) ? "de" : "en";
  templates.clear();
  // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals -- the bundler resolves it, and a run in English is spared the loading
  const contents = current === "de" ? (require("./german") as typeof german).GERMAN : {};
  l10n.config({ contents });
}

/** A whole sentence, with `{0}`, `{1}`… for the values. A number is grouped, so pass a line's number as text. */
export function t(sentence: string, ...values: (string | number)[]): string {
  let parts = templates.get(sentence);
  if (!parts) templates.set(sentence, (parts = l10n.t(sentence).split(/\{(\d+)\}/)));
  let text = parts[0]!;
  for (let index = 1; index < parts.length; index += 2) {
    const value = values[Number(parts[index])] ?? `{${parts[index]}}`;
    text += (typeof value === "number" ? formatNumber(value) : value) + parts[index + 1]!;
  }
  return text;
}

/** The same for a sentence that depends on a number, which is `{0}`. English and German agree on when one is one. */
export function tn(
  number: number,
  one: string,
  other: string,
  ...values: (string | number)[]
): string {
  return t(number === 1 ? one : other, number, ...values);
}

/** Marks a sentence in a table, which is made before the language is known. Whoever shows it calls `t`. */
export function translatable(sentence: string): string {
  return sentence;
}

export function formatNumber(number: number): string {
  const [group, point] = current === "de" ? [".", ","] : [",", "."];
  const [whole = "", fraction] = String(number).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? point + fraction : "");
}
