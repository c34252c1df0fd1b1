/** Text for hovers, in Markdown or plain. What comes from the file never becomes markup. */
import { isClickable, isUri } from "../format/uri";

export interface Markup {
  kind: "markdown" | "plaintext";
  text(text: string): string;
  strong(text: string): string;
  /** A link, if the text is a web or mail address. */
  address(text: string): string;
  block(language: string, code: string): string;
  lines(lines: string[]): string;
}

const LONGEST = 2000;

function clip(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** Besides Markdown's own signs, those that make a bare address a link. */
function escape(text: string): string {
  return clip(text).replace(/[\\`*_[\]()<>#!|~&$@]|:(?=\/\/)|(?<=www)\./gi, "\\$&");
}

/** In an autolink, VS Code would open `&` as `&amp;` and `'` as `&#39;`. */
function link(address: string): string {
  if (!/[&']/.test(address)) return `<${address}>`;
  return `[${escape(address)}](${address.replace(/[&()]/g, "\\$&")})`;
}

export const MARKDOWN: Markup = {
  kind: "markdown",
  text: escape,
  strong: (text) => `**${escape(text)}**`,
  address: (text) =>
    isClickable(text) && isUri(text) && text.length <= LONGEST ? link(text) : escape(text),
  // Only a line that starts with backticks could end the block, and each starts with a tag or an IRI.
  block: (language, code) => `\`\`\`${language}\n${clip(code)}\n\`\`\``,
  lines: (lines) => lines.join("  \n"),
};

export const PLAIN_TEXT: Markup = {
  kind: "plaintext",
  text: clip,
  strong: clip,
  address: clip,
  block: (_language, code) => clip(code),
  lines: (lines) => lines.join("\n"),
};
