/** A merge's first pass through a file. It finds what the result's header needs, and what is wrong. */
import { repeatable, type Input } from "../../bytes/input";
import { Notes, type Note } from "../../convert/notes";
import { noteUnread } from "../../convert/unread";
import { refuseFatal, type ReadOptions } from "../../format/dump";
import { givesLink } from "../../format/entries";
import type { Header } from "../../format/header";
import { InputErrors } from "../input-errors";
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
  const [notes, errors] = [new Notes(), new InputErrors()];
  for await (const part of partsOf(input, options, notes)) {
    const { entries, header } = part.head;
    refuseFatal(entries);
    for (const entry of entries) if (entry.kind === "aside") noteUnread(entry, {}, notes);
    const linksBefore = found.links;
    for await (const batch of errors.watch(part).batches) {
      refuseFatal(batch.slice(-1));
      for (const entry of batch) {
        noteUnread(entry, {}, notes);
        if (!givesLink(entry)) continue;
        found.links++;
        found.hasDescriptions ||= entry.description !== "";
      }
    }
    if (found.links > linksBefore) found.headers.push(header);
  }
  return { ...found, notes: [...errors.notes, ...notes.all] };
}
