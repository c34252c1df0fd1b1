/** The source actions that change a whole dump in place. */
import { translatable } from "../basics/language";
import { refuseFatal } from "../format/dump";
import type { Document } from "../format/editing/document";
import { Draft } from "../format/editing/draft";
import type { Edit } from "../format/position";
import { timestampOf } from "../format/timestamp";
import type { Work } from "../basics/work";
import { gated, SAFE } from "../jobs/gate";
import { mend, type MendOptions } from "../jobs/mend";
import type { Severities } from "../rules/rule";
import { abbreviate, expand } from "./repattern";
import { sortLinks } from "./sort";

export interface Rewrite {
  name: string;
  title: string;
  /** Why there may be nothing to do. */
  unchanged: string;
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

const OTHER_PATTERNS = { ...SAFE, changes: ["PREFIX", "TARGET"] };

export const REWRITES: readonly Rewrite[] = [
  {
    name: "fixAll",
    title: translatable("Apply all safe fixes"),
    unchanged: translatable(
      "There is nothing to change: no problem has a fix that is sure to keep the links as they are.",
    ),
    edits: (document, rules) => mended(document, { safe: true, rules }),
  },
  {
    name: "upgrade",
    title: translatable("Upgrade to the current format"),
    unchanged: translatable(
      "There is nothing to change: nothing outdated is left that can be upgraded without you.",
    ),
    mends: OUTDATED,
    edits: (document) => mended(document, { safe: false, codes: OUTDATED }),
  },
  {
    name: "timestamp",
    title: translatable("Set TIMESTAMP to now"),
    unchanged: translatable("There is nothing to change: TIMESTAMP is the present time already."),
    edits: (document) => gated(document, stamp(document), { ...SAFE, changes: ["TIMESTAMP"] }),
  },
  {
    name: "sort",
    title: translatable("Sort the links"),
    unchanged: translatable("There is nothing to change: the links are in order already."),
    edits: (document) => gated(document, sortLinks(document), SAFE),
  },
  {
    name: "expand",
    title: translatable("Expand to full identifiers"),
    unchanged: translatable(
      "There is nothing to change: all identifiers are written in full already.",
    ),
    edits: (document) => gated(document, expand(document), OTHER_PATTERNS),
  },
  {
    name: "abbreviate",
    title: translatable("Abbreviate with PREFIX and TARGET"),
    unchanged: translatable(
      "There is nothing to change: no other PREFIX or TARGET would make the links shorter.",
    ),
    edits: (document) => gated(document, abbreviate(document), OTHER_PATTERNS),
  },
];

export function mended(document: Document, options: MendOptions): Work<Edit[]> {
  return gated(document, mendingEdits(document, options), { isSafe: !options.codes?.length });
}

function* mendingEdits(document: Document, options: MendOptions): Work<Edit[]> {
  const draft = new Draft(document.text.chunks);
  yield* mend(draft, { ...options, dialect: document.dialect });
  return draft.edits();
}

function* stamp({ head }: Document): Work<Edit[]> {
  refuseFatal(head.entries);
  yield;
  return [head.setField("TIMESTAMP", timestampOf(new Date()))];
}
