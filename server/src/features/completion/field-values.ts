/** The values that completion offers for each meta field. */
import { t, translatable } from "../../basics/language";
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
  ["rdfs:seeAlso", translatable("The target tells more about the source.")],
  ["foaf:isPrimaryTopicOf", translatable("The target is a page that is mainly about the source.")],
  ["foaf:page", translatable("The target is a page about the source.")],
  ["owl:sameAs", translatable("Source and target are the same thing.")],
  ["skos:exactMatch", translatable("Source and target are the same concept.")],
  ["skos:closeMatch", translatable("Source and target are nearly the same concept.")],
  ["dcterms:creator", translatable("The target made the source.")],
  ["dcterms:subject", translatable("The target is a subject of the source.")],
];

const ANNOTATIONS: [ShortName, string][] = [
  ["rdfs:label", translatable("Each annotation is a name.")],
  ["dcterms:title", translatable("Each annotation is a title.")],
  ["dcterms:description", translatable("Each annotation is a description.")],
  ["dcterms:extent", translatable("Each annotation is a number of hits.")],
  ["dcterms:date", translatable("Each annotation is a date.")],
];

export function placeholders(): Suggestion[] {
  return [
    {
      label: "{ID}",
      value: "{ID}",
      detail: t("The token, with characters such as / and ? escaped."),
    },
    {
      label: "{+ID}",
      value: "{+ID}",
      detail: t("The token, with characters such as / and ? kept."),
    },
  ];
}

export function valuesFor(field: string, now: Date): Suggestion[] {
  const moment = timestampOf(now);
  const plain = (value: string, detail?: string): Suggestion => ({ label: value, value, detail });
  const term = ([name, detail]: [ShortName, string]): Suggestion => ({
    label: name,
    value: uriOf(name),
    detail: t(detail),
  });
  switch (field) {
    case "FORMAT":
      return [plain("BEACON")];
    case "UPDATE":
      return UPDATE_PERIODS.map((period) => plain(period));
    case "TIMESTAMP":
      return [plain(moment.slice(0, 10), t("Today")), plain(moment, t("Now"))];
    case "PREFIX":
    case "TARGET":
      return AUTHORITIES.map(({ name, prefix, example }) => ({
        label: name,
        value: `${prefix}{ID}`,
        detail: t("For tokens such as {0}.", t(example)),
      }));
    case "RELATION":
      return RELATIONS.map(term);
    case "ANNOTATION":
      return ANNOTATIONS.map(term);
    default:
      return [];
  }
}
