import type { Hover, MarkupContent } from "vscode-languageserver";
import { formatNumber, printable } from "../basics/wording";
import type { Markup } from "./markup";

const MOST_LABELS = 5;
const LONGEST_LABEL = 40;

/** Adds a line that names the other dumps with the link's source. */
export function withAlsoIn(hover: Hover, labels: string[], markup: Markup): Hover {
  if (labels.length === 0) return hover;
  // Labels often hold commas.
  const named = labels
    .slice(0, MOST_LABELS)
    .map((label) => markup.text(shortened(label)))
    .join(" · ");
  const more = labels.length - MOST_LABELS;
  const line = more > 0 ? `Also in: ${named} and ${formatNumber(more)} more` : `Also in: ${named}`;
  const { kind, value } = hover.contents as MarkupContent;
  return { ...hover, contents: { kind, value: `${value}\n\n${line}` } };
}

function shortened(label: string): string {
  const characters = [...printable(label)];
  if (characters.length <= LONGEST_LABEL) return characters.join("");
  return `${characters
    .slice(0, LONGEST_LABEL - 1)
    .join("")
    .trimEnd()}…`;
}
