/** The source actions that change a whole dump in place. */
import { refuseFatal } from "../format/dump";
import type { Document } from "../format/editing/document";
import { Draft } from "../format/editing/draft";
import type { Edit } from "../format/position";
import { timestampOf } from "../format/timestamp";
import type { Work } from "../basics/work";
import { mend, type MendOptions } from "../jobs/mend";
import type { Severities } from "../rules/rule";
import { abbreviate, expand } from "./repattern";
import { sortLinks } from "./sort";

export interface Rewrite {
  name: string;
  title: string;
  /** If given, it is offered only where one of these rules is broken. */
  mends?: readonly string[];
  edits(document: Document, rules: Severities): Work<Edit[]>;
}

const OUTDATED = [
  "format-missing",
  "format-misplaced",
  "format-legacy",
  "field-obsolete",
  "pattern-legacy",
  "relation-legacy",
  "link-legacy",
  "xml-namespace",
];

export const REWRITES: readonly Rewrite[] = [
  {
    name: "fixAll",
    title: "Apply all safe fixes",
    edits: (document, rules) => mended(document, { safe: true, rules }),
  },
  {
    name: "upgrade",
    title: "Upgrade to the current format",
    mends: OUTDATED,
    edits: (document) => mended(document, { safe: false, codes: OUTDATED }),
  },
  { name: "timestamp", title: "Set TIMESTAMP to now", edits: stamp },
  { name: "sort", title: "Sort the links", edits: sortLinks },
  {
    name: "expand",
    title: "Expand to full identifiers",
    edits: expand,
  },
  { name: "abbreviate", title: "Abbreviate with PREFIX and TARGET", edits: abbreviate },
];

export function* mended(document: Document, options: MendOptions): Work<Edit[]> {
  const draft = new Draft(document.text.chunks);
  yield* mend(draft, { ...options, dialect: document.dialect });
  return draft.edits();
}

function* stamp({ head }: Document): Work<Edit[]> {
  refuseFatal(head.entries);
  yield;
  return [head.setField("TIMESTAMP", timestampOf(new Date()))];
}
