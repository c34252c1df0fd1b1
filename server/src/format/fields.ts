/** The table of meta fields. It feeds parsing, rules, completion, hover, XML and the docs. */
import { translatable } from "../basics/language";
import { SEE_ALSO } from "./vocabulary";

export interface FieldInfo {
  name: string;
  /** A renamed field is read as its successor. A retired one is kept, and builds no link. */
  status: "current" | "renamed" | "retired";
  successor?: string;
  type: "text" | "pattern" | "uri" | "keyword" | "timestamp";
  /** Show it with `t`. */
  meaning: string;
  default?: string;
}

export const UPDATE_PERIODS = ["always", "hourly", "daily", "weekly", "monthly", "yearly", "never"];

function current(
  name: string,
  type: FieldInfo["type"],
  meaning: string,
  fallback?: string,
): FieldInfo {
  return { name, status: "current", type, meaning, default: fallback };
}

function renamed(name: string, successor: string, meaning: string): FieldInfo {
  return { name, status: "renamed", successor, type: "uri", meaning };
}

function retired(name: string, meaning: string): FieldInfo {
  return { name, status: "retired", type: "text", meaning };
}

export const FIELDS: readonly FieldInfo[] = [
  current(
    "FORMAT",
    "keyword",
    translatable("Marks the file as a BEACON link dump. It comes first, and its value is BEACON."),
  ),
  current(
    "PREFIX",
    "pattern",
    translatable(
      "The URI pattern that turns each source token into a full source identifier. The token takes the place of {ID}, or is appended.",
    ),
    "{+ID}",
  ),
  current(
    "TARGET",
    "pattern",
    translatable(
      "The URI pattern that turns each target token into a full target identifier. A line without a target token uses its source token.",
    ),
    "{+ID}",
  ),
  current(
    "MESSAGE",
    "text",
    translatable("The annotation of every link that has none of its own."),
  ),
  current(
    "RELATION",
    "uri",
    translatable(
      "What the links mean, as a URI. With {ID} in it, each link's annotation token completes the relation.",
    ),
    SEE_ALSO,
  ),
  current(
    "ANNOTATION",
    "uri",
    translatable("What the annotations mean, as a URI: a label, a date, a number of hits."),
  ),
  current("DESCRIPTION", "text", translatable("What this link dump holds, in a sentence or two.")),
  current("CREATOR", "text", translatable("The name or URI of whoever made this link dump.")),
  current(
    "CONTACT",
    "text",
    translatable(
      "A mail address for questions about this link dump, such as Name <name@example.org>.",
    ),
  ),
  current("HOMEPAGE", "uri", translatable("A web page about this link dump.")),
  current("FEED", "uri", translatable("The address at which this link dump can be downloaded.")),
  current(
    "TIMESTAMP",
    "timestamp",
    translatable("When this link dump last changed, as 2024-12-31 or 2024-12-31T18:30:00+01:00."),
  ),
  current(
    "UPDATE",
    "keyword",
    translatable(
      "How often this link dump changes: always, hourly, daily, weekly, monthly, yearly, never.",
    ),
  ),
  current("SOURCESET", "uri", translatable("The URI of the dataset that the sources belong to.")),
  current("TARGETSET", "uri", translatable("The URI of the dataset that the targets belong to.")),
  current(
    "NAME",
    "text",
    translatable("The name of the database or edition that the links lead to."),
  ),
  current("INSTITUTION", "text", translatable("The name or URI of whoever publishes the targets.")),
  renamed("LINK", "RELATION", translatable("An older name of RELATION.")),
  renamed("SOURCE", "SOURCESET", translatable("An older name of SOURCESET.")),
  renamed("ABOUT", "HOMEPAGE", translatable("An older name of HOMEPAGE.")),
  retired(
    "SOURCETYPE",
    translatable("The kind of thing that the sources are. It words the links in HTML."),
  ),
  retired("TARGETTYPE", translatable("The kind of thing that the targets are.")),
  retired("VERSION", translatable("The version of an early form of BEACON.")),
  retired("REVISIT", translatable("When to fetch the link dump again. UPDATE says that now.")),
  retired("ISIL", translatable("The library code of the publisher. INSTITUTION names it now.")),
  retired("DATE", translatable("When the link dump was made. TIMESTAMP says that now.")),
  retired("COUNT", translatable("The number of links.")),
  retired("EXAMPLE", translatable("A sample source token.")),
  retired("EXAMPLES", translatable("Sample source tokens.")),
  retired("REMARK", translatable("A note on the link dump. DESCRIPTION holds that now.")),
  retired(
    "TARGETPREFIX",
    translatable("The start of the target identifiers. TARGET says that now."),
  ),
  retired("ALTTARGET", translatable("A second pattern for the targets.")),
];

export const CURRENT_FIELDS = FIELDS.filter((field) => field.status === "current");

const BY_NAME = new Map(FIELDS.map((field) => [field.name, field]));

export function fieldInfo(name: string): FieldInfo | undefined {
  return BY_NAME.get(name);
}

/** Whether `#NAME: value` is a meta line wherever it stands. */
export function isFieldName(name: string): boolean {
  return /^[A-Z][A-Z0-9_-]*$/.test(name);
}
