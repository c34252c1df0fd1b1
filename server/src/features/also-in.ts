import { t } from "../basics/language";
import { printable } from "../basics/wording";
import type { Markup } from "./markup";

const MOST_LABELS = 5;
const LONGEST_LABEL = 40;

/** The line of a hover that names the other dumps with the link's source. */
export function alsoIn(labels: string[], markup: Markup): string {
  // Labels often hold commas.
  const named = labels
    .slice(0, MOST_LABELS)
    .map((label) => markup.text(shortened(label)))
    .join(" · ");
  const more = labels.length - MOST_LABELS;
  return more > 0 ? t("Also in: {0} and {1} more", named, more) : t("Also in: {0}", named);
}

function shortened(label: string): string {
  const characters = [...printable(label)];
  if (characters.length <= LONGEST_LABEL) return characters.join("");
  return `${characters
    .slice(0, LONGEST_LABEL - 1)
    .join("")
    .trimEnd()}…`;
}
