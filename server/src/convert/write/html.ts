import type { Header } from "../../format/header";
import type { Link } from "../../format/link";
import { isClickable, toIri } from "../../format/uri";
import { shortNameOf } from "../../format/vocabulary";
import { escapeXml as escape } from "../../format/xml/markup";
import type { WriteJob, Writer } from "../job";

/** The words for the sentence of the 2017 draft. */
const RELATION_WORDS: Partial<Record<string, string>> = {
  "foaf:isPrimaryTopicOf": "More information about",
  "foaf:page": "A page about",
  "rdfs:seeAlso": "More about",
  "schema:subjectOf": "More information about",
};
const TYPE_WORDS: Partial<Record<string, string>> = {
  "foaf:Person": "this person",
  "foaf:Organization": "this organization",
  "foaf:Document": "this document",
  "schema:Person": "this person",
  "schema:Organization": "this organization",
  "schema:Place": "this place",
  "skos:Concept": "this subject",
};

const STYLE = `:root { color-scheme: light dark; }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.3rem 1rem 0.3rem 0; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
th:first-child { width: 35%; }
td:first-child a { color: inherit; text-decoration: none; }`;

export function writeHtml({ header }: WriteJob): Writer {
  return {
    start: `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escape(titleOf(header))}</title>
<style>
${STYLE}
</style>
</head>
<body>
${headingHtml(header)}
<table>
<thead><tr><th scope="col">Source</th><th scope="col">Link</th></tr></thead>
<tbody>
`,
    link: (link) => `<tr>${cellsHtml(link)}</tr>\n`,
    end: () => "</tbody>\n</table>\n</body>\n</html>\n",
  };
}

function titleOf(header: Header): string {
  return header.value("NAME") || "Link dump";
}

export function headingHtml(header: Header): string {
  const paragraphs = ["DESCRIPTION", "INSTITUTION"]
    .map((name) => header.value(name))
    .filter(Boolean);
  return [
    `<h1>${escape(titleOf(header))}</h1>`,
    ...paragraphs.map((text) => `<p>${escape(text)}</p>`),
  ].join("\n");
}

export function cellsHtml(link: Link): string {
  const { source } = link;
  const text = escape(toIri(source));
  return `<td>${isClickable(source) ? `<a href="${escape(source)}">${text}</a>` : text}</td><td>${linkHtml(link)}</td>`;
}

export function linkHtml({ header, target, relation, annotation, description }: Link): string {
  const name = header.value("NAME");
  const title = description === "" ? "" : ` title="${escape(description)}"`;
  const label = annotation || name;
  if (!isClickable(target))
    return `<span${title}>${escape(label ? `${label} (${target})` : target)}</span>`;
  const anchor = (text: string): string =>
    `<a href="${escape(target)}"${title}>${escape(text)}</a>`;
  const words = annotation === "" && name !== "" ? sentenceStart(header, relation) : undefined;
  return words ? `<span>${words} ${anchor(`at ${name}`)}.</span>` : anchor(label || target);
}

function sentenceStart(header: Header, relation: string): string | undefined {
  if (!header.value("SOURCETYPE") || !header.value("RELATION")) return undefined;
  const relationWords = RELATION_WORDS[shortNameOf(relation) ?? ""];
  const typeWords = TYPE_WORDS[shortNameOf(header.value("SOURCETYPE")) ?? ""];
  return relationWords && typeWords && `${relationWords} ${typeWords}`;
}
