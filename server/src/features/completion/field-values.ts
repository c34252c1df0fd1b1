/** The values that completion offers for each meta field. */
import { AUTHORITIES } from "../../format/authorities";
import { UPDATE_PERIODS } from "../../format/fields";
import { timestampOf } from "../../format/timestamp";
import { uriOf, type ShortName } from "../../format/vocabulary";

export interface Suggestion {
  label: string;
  value: string;
  detail?: string;
}

const RELATIONS: [ShortName, string][] = [
  ["rdfs:seeAlso", "The target tells more about the source."],
  ["foaf:isPrimaryTopicOf", "The target is a page that is mainly about the source."],
  ["foaf:page", "The target is a page about the source."],
  ["owl:sameAs", "Source and target are the same thing."],
  ["skos:exactMatch", "Source and target are the same concept."],
  ["skos:closeMatch", "Source and target are nearly the same concept."],
  ["dcterms:creator", "The target made the source."],
  ["dcterms:subject", "The target is a subject of the source."],
];

const ANNOTATIONS: [ShortName, string][] = [
  ["rdfs:label", "Each annotation is a name."],
  ["dcterms:title", "Each annotation is a title."],
  ["dcterms:description", "Each annotation is a description."],
  ["dcterms:extent", "Each annotation is a number of hits."],
  ["dcterms:date", "Each annotation is a date."],
];

export const PLACEHOLDERS: Suggestion[] = [
  { label: "{ID}", value: "{ID}", detail: "The token, with characters such as / and ? escaped." },
  { label: "{+ID}", value: "{+ID}", detail: "The token, with characters such as / and ? kept." },
];

export function valuesFor(field: string, now: Date): Suggestion[] {
  const moment = timestampOf(now);
  const plain = (value: string, detail?: string): Suggestion => ({ label: value, value, detail });
  const term = ([name, detail]: [ShortName, string]): Suggestion => ({
    label: name,
    value: uriOf(name),
    detail,
  });
  switch (field) {
    case "FORMAT":
      return [plain("BEACON")];
    case "UPDATE":
      return UPDATE_PERIODS.map((period) => plain(period));
    case "TIMESTAMP":
      return [plain(moment.slice(0, 10), "Today"), plain(moment, "Now")];
    case "PREFIX":
    case "TARGET":
      return AUTHORITIES.map(({ name, prefix, example }) => ({
        label: name,
        value: `${prefix}{ID}`,
        detail: `For tokens such as ${example}.`,
      }));
    case "RELATION":
      return RELATIONS.map(term);
    case "ANNOTATION":
      return ANNOTATIONS.map(term);
    default:
      return [];
  }
}
