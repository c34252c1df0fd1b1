/** The source actions that change a whole dump in place. */
import { chooseShortPatterns } from "../convert/abbreviate";
import { Notes } from "../convert/notes";
import { fullPatterns, Repatterning, type Patterns } from "../convert/repattern";
import { refuseFatal } from "../format/dump";
import type { Document } from "../format/editing/document";
import { Draft } from "../format/editing/draft";
import type { LinkEntry } from "../format/entries";
import { Link } from "../format/link";
import { Pattern } from "../format/pattern";
import { Piece } from "../format/piece";
import type { Edit } from "../format/position";
import { Refusal } from "../format/refusal";
import { readBodyLine } from "../format/text/lines";
import { timestampOf } from "../format/timestamp";
import type { Work } from "../format/work";
import { mend, type MendOptions } from "../rules/mend";
import type { Severities } from "../rules/rule";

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
  { name: "sort", title: "Sort the links", edits: sort },
  {
    name: "expand",
    title: "Expand to full identifiers",
    edits: (document) => repattern(document, fullPatterns(document.header, new Notes())),
  },
  { name: "abbreviate", title: "Abbreviate with PREFIX and TARGET", edits: abbreviate },
];

export function* mended(document: Document, options: MendOptions): Work<Edit[]> {
  const draft = new Draft(document.text.chunks);
  yield* mend(draft, { ...options, dialect: document.dialect });
  return draft.edits();
}

/** Many small edits as a few of whole lines, which editors apply far faster. */
export function merged(document: Document, edits: Edit[]): Edit[] {
  return edits.length < 1000 ? edits : new Draft(document.text.chunks).apply(edits).edits();
}

function* stamp({ head }: Document): Work<Edit[]> {
  refuseFatal(head.entries);
  yield;
  return [head.setField("TIMESTAMP", timestampOf(new Date()))];
}

/** By source, with numbers in their natural order. All other lines keep their places. */
function* sort(document: Document): Work<Edit[]> {
  const links: LinkEntry[] = [];
  yield* document.visitLinks((link) => links.push(link));
  const { compare } = new Intl.Collator("en", { numeric: true });
  // Right below the header, a source that starts with `#` would turn into a comment.
  const isLast = (link: LinkEntry): number => Number(link.source.startsWith("#"));
  const sorted = links.toSorted(
    (a, b) => isLast(a) - isLast(b) || compare(a.source, b.source) || compare(a.target, b.target),
  );
  const edits = links.flatMap((link, index) =>
    sorted[index] === link ? [] : { range: new Piece(link).range, newText: sorted[index]!.text },
  );
  return merged(document, edits);
}

function* abbreviate(document: Document): Work<Edit[]> {
  const { header } = document;
  const choice = chooseShortPatterns();
  for (;;) {
    const step = choice.next();
    if (step.done) return yield* repattern(document, step.value);
    yield* document.visitLinks((link) => step.value(new Link(link, header)));
  }
}

function* repattern(document: Document, patterns: Patterns): Work<Edit[]> {
  const { head, header, dialect } = document;
  refuseFatal(head.entries);
  const repatterning = new Repatterning(header, patterns);
  const changed = repatterning.fields.filter(
    ({ name, value }) =>
      new Pattern(value).text !== (name === "PREFIX" ? header.prefix : header.target).text,
  );
  const dropped = changed.filter(({ value }) => value === "").map(({ name }) => name);
  const edits = [
    ...head.setFields(changed.filter(({ value }) => value !== "")),
    ...head.header.fields
      .filter(({ name }) => dropped.includes(name))
      .map((field) => field.remove()),
  ];
  // An old FORMAT would bring back the PREFIX that it implies.
  if (header.impliesPrefix && dropped.includes("PREFIX"))
    edits.push(head.setField("FORMAT", "BEACON"));
  yield* document.visitLinks((entry) => {
    const link = repatterning.apply(new Link(entry, header));
    const edit = entry.rewrite(link.tokens);
    const read =
      entry.syntax === "text" ? readBodyLine(edit.newText, 1, link.header, dialect) : undefined;
    if (read && !(read.kind === "link" && new Link(read, link.header).equals(link))) {
      throw new Refusal(
        "This link would change, as its line has more than three tokens or an unusual start. Mend it first.",
        entry.line,
      );
    }
    if (edit.newText !== entry.text) edits.push(edit);
  });
  return merged(document, edits);
}
