/** Helpers for the messages that authors read. */
import { language } from "./language";

/** The author's text inside a message: short, and with nothing that a terminal would obey. */
export function quote(text: string): string {
  const shown = text.length > 80 ? `${text.slice(0, 79)}…` : text;
  return inQuotes(printable(shown));
}

export function inQuotes(text: string): string {
  return language() === "de" ? `„${text}“` : `“${text}”`;
}

export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[\t\r\n]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD");
}

export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
