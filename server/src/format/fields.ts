/** The table of meta fields. It feeds parsing, rules, completion, hover, XML and the docs. */
import { SEE_ALSO } from "./vocabulary";

export interface FieldInfo {
  name: string;
  /** A renamed field is read as its successor. A retired one is kept, and builds no link. */
  status: "current" | "renamed" | "retired";
  successor?: string;
  type: "text" | "pattern" | "uri" | "keyword" | "timestamp";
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

function renamed(name: string, successor: string): FieldInfo {
  return {
    name,
    status: "renamed",
    successor,
    type: "uri",
    meaning: `An older name of ${successor}.`,
  };
}

function retired(name: string, meaning: string): FieldInfo {
  return { name, status: "retired", type: "text", meaning };
}

export const FIELDS: readonly FieldInfo[] = [
  current(
    "FORMAT",
    "keyword",
    "Marks the file as a BEACON link dump. It comes first, and its value is BEACON.",
  ),
  current(
    "PREFIX",
    "pattern",
    "The URI pattern that turns each source token into a full source identifier. The token takes the place of {ID}, or is appended.",
    "{+ID}",
  ),
  current(
    "TARGET",
    "pattern",
    "The URI pattern that turns each target token into a full target identifier. A line without a target token uses its source token.",
    "{+ID}",
  ),
  current("MESSAGE", "text", "The annotation of every link that has none of its own."),
  current(
    "RELATION",
    "uri",
    "What the links mean, as a URI. With {ID} in it, each link's annotation token completes the relation.",
    SEE_ALSO,
  ),
  current(
    "ANNOTATION",
    "uri",
    "What the annotations mean, as a URI: a label, a date, a number of hits.",
  ),
  current("DESCRIPTION", "text", "What this link dump holds, in a sentence or two."),
  current("CREATOR", "text", "The name or URI of whoever made this link dump."),
  current(
    "CONTACT",
    "text",
    "A mail address for questions about this link dump, such as Name <name@example.org>.",
  ),
  current("HOMEPAGE", "uri", "A web page about this link dump."),
  current("FEED", "uri", "The address at which this link dump can be downloaded."),
  current(
    "TIMESTAMP",
    "timestamp",
    "When this link dump last changed, as 2024-12-31 or 2024-12-31T18:30:00+01:00.",
  ),
  current("UPDATE", "keyword", `How often this link dump changes: ${UPDATE_PERIODS.join(", ")}.`),
  current("SOURCESET", "uri", "The URI of the dataset that the sources belong to."),
  current("TARGETSET", "uri", "The URI of the dataset that the targets belong to."),
  current("NAME", "text", "The name of the database or edition that the links lead to."),
  current("INSTITUTION", "text", "The name or URI of whoever publishes the targets."),
  renamed("LINK", "RELATION"),
  renamed("SOURCE", "SOURCESET"),
  renamed("ABOUT", "HOMEPAGE"),
  retired("SOURCETYPE", "The kind of thing that the sources are. It words the links in HTML."),
  retired("TARGETTYPE", "The kind of thing that the targets are."),
  retired("VERSION", "The version of an early form of BEACON."),
  retired("REVISIT", "When to fetch the link dump again. UPDATE says that now."),
  retired("ISIL", "The library code of the publisher. INSTITUTION names it now."),
  retired("DATE", "When the link dump was made. TIMESTAMP says that now."),
  retired("COUNT", "The number of links."),
  retired("EXAMPLE", "A sample source token."),
  retired("EXAMPLES", "Sample source tokens."),
  retired("REMARK", "A note on the link dump. DESCRIPTION holds that now."),
  retired("TARGETPREFIX", "The start of the target identifiers. TARGET says that now."),
  retired("ALTTARGET", "A second pattern for the targets."),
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
