/** Expands or abbreviates the links in place. */
import { chooseShortPatterns } from "../convert/abbreviate";
import { Notes } from "../convert/notes";
import { fullPatterns, Repatterning, type Patterns } from "../convert/repattern";
import { refuseFatal } from "../format/dump";
import type { Document } from "../format/editing/document";
import { merged } from "../format/editing/draft";
import { Link } from "../format/link";
import { Pattern } from "../format/pattern";
import type { Edit } from "../format/position";
import type { Work } from "../basics/work";

export function expand(document: Document): Work<Edit[]> {
  return repattern(document, fullPatterns(document.header, new Notes()));
}

export function* abbreviate(document: Document): Work<Edit[]> {
  const { header } = document;
  const choice = chooseShortPatterns();
  for (;;) {
    const step = choice.next();
    if (step.done) return yield* repattern(document, step.value);
    yield* document.visitLinks((link) => step.value(new Link(link, header)));
  }
}

function* repattern(document: Document, patterns: Patterns): Work<Edit[]> {
  const { head, header } = document;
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
    if (edit.newText !== entry.text) edits.push(edit);
  });
  return merged(document.text, edits);
}
