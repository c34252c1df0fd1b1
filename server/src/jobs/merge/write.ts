/** Writes merged links in any format. */
import { translatable } from "../../basics/language";
import { asText } from "../../bytes/input";
import { writeDump, type WriteOptions } from "../../convert/convert";
import { formatNamed } from "../../convert/formats";
import type { OpenDump, WriteJob } from "../../convert/job";
import type { Notes } from "../../convert/notes";
import type { Entry } from "../../format/entries";
import { Head } from "../../format/head";
import { lineStart } from "../../format/position";
import { LinkLine } from "../../format/text/link-line";
import { Scanner } from "../../format/text/scanner";
import type { MergedLink } from "./rehousing";

/** One pass through the links. To abbreviate takes several. */
export type Pass = (notes: Notes) => AsyncIterable<MergedLink[]>;

export async function* writeMerged(
  pass: Pass,
  job: WriteJob,
  { to, identifiers }: WriteOptions,
): AsyncGenerator<string> {
  const format = formatNamed(to);
  if (format.keepsTokens) {
    const options = { to, identifiers, keepDuplicates: true };
    yield* asText(writeDump(asDump(pass, job), { isRepeatable: true }, options, job.notes));
    return;
  }
  // No dump can give each link both a relation and an annotation of its own, but these formats can.
  const writer = format.write(job);
  yield writer.start;
  for await (const links of pass(job.notes)) {
    let text = "";
    for (const link of links) text += writer.link(link, link.tokens.line);
    yield text;
  }
  yield writer.end();
}

function asDump(pass: Pass, { header }: WriteJob): OpenDump {
  const head = new Head([], lineStart(0), { set: header.fields });
  function entryOf({ tokens }: MergedLink, notes: Notes): Entry {
    const { source, annotation, description, target, line } = tokens;
    if (annotation.includes("|"))
      notes.change("text", translatable("a token cannot hold a bar, so it became %7C"), line);
    const parts = description
      ? [source, annotation, description, target]
      : [source, annotation, target];
    const text = parts.map((part) => (part.includes("|") ? part.replaceAll("|", "%7C") : part));
    return new LinkLine(Scanner.ofLine(text.join("|")), line, 0, head.header, "2012");
  }
  async function* batches(notes: Notes): AsyncGenerator<Entry[]> {
    for await (const links of pass(notes)) yield links.map((link) => entryOf(link, notes));
  }
  return (notes) => Promise.resolve({ head, sample: [], batches: batches(notes) });
}
