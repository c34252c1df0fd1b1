/** A merge's first pass through a file. It finds what the result's header needs, and what is wrong. */
import { repeatable, type Input } from "../../bytes/input";
import { Checker } from "../../checker/checker";
import { Tally } from "../../checker/tally";
import { Notes, type Note } from "../../convert/notes";
import { noteUnread } from "../../convert/unread";
import { refuseFatal, type ReadOptions } from "../../format/dump";
import { givesLink } from "../../format/entries";
import type { Header } from "../../format/header";
import type { Finding } from "../../rules/rule";
import { partsOf } from "../parts";

export interface Surveyed {
  /** It can be read again. */
  input: Input;
  /** Of the parts that have links. */
  headers: Header[];
  links: number;
  hasDescriptions: boolean;
  notes: Note[];
}

/** Throws if the file cannot be read to its end, so that none of it gets into the result. */
export async function survey(given: Input, options: ReadOptions): Promise<Surveyed> {
  const input = await repeatable(given);
  const found = { input, headers: [] as Header[], links: 0, hasDescriptions: false };
  const [notes, errors] = [new Notes(), new Tally(1)];
  const keepErrors = (findings: readonly Finding[]): void =>
    findings.filter(({ severity }) => severity === "error").forEach((error) => errors.add(error));

  for await (const part of partsOf(input, options, notes)) {
    const { entries, header } = part.head;
    refuseFatal(entries);
    const checker = new Checker(part);
    keepErrors(checker.checkHead());
    for (const entry of entries) if (entry.kind === "aside") noteUnread(entry, {}, notes);
    const linksBefore = found.links;
    for await (const batch of part.batches) {
      refuseFatal(batch.slice(-1));
      for (const entry of batch) {
        noteUnread(entry, {}, notes);
        if (entry.kind !== "link") keepErrors(checker.checkEntry(entry));
        if (!givesLink(entry)) continue;
        found.links++;
        found.hasDescriptions ||= entry.description !== "";
      }
    }
    if (found.links > linksBefore) found.headers.push(header);
  }
  const firstErrors = errors.rules.flatMap(({ first }) => first).map(noteOf);
  return { ...found, notes: [...firstErrors, ...notes.all] };
}

function noteOf({ rule, at, message }: Finding): Note {
  const line = at.range.start.line + 1;
  return { message: `Error ${rule.code} in line ${line}: ${message}`, isLoss: true };
}
