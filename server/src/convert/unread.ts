import { translatable } from "../basics/language";
import type { TextChunk } from "../bytes/decode";
import { describeDecoding, isDecoding } from "../format/decoding";
import type { Entry } from "../format/entries";
import { LinkElement } from "../format/xml/link-element";
import type { Notes } from "./notes";

/** Notes the part of an entry that gives neither a link nor a meta field. */
export function noteUnread(entry: Entry, format: { keepsTokens?: boolean }, notes: Notes): void {
  const { line } = entry;
  if (entry.kind === "field") {
    notes.leaveOut(
      "meta line",
      translatable("below the first link a meta line has no effect"),
      line,
    );
  } else if (entry.kind === "link") {
    if (entry.source === "")
      notes.leaveOut("line", translatable("without a source there is no link"), line);
    else if (entry.ignored !== "")
      notes.leaveOut("line ending", translatable("text after the third bar is ignored"), line);
    else if (entry instanceof LinkElement) {
      entry
        .unreadAttributes()
        .forEach(() =>
          notes.leaveOut(
            "attribute",
            translatable("a link has only source, annotation and target"),
            line,
          ),
        );
    }
  } else if (isDecoding(entry)) {
    noteDecoding(entry.decoding, notes);
  } else if (entry.reason === "stray") {
    notes.leaveOut("line", translatable("text above the header is no link"), line);
  } else if (entry.reason === "element") {
    notes.leaveOut("element", translatable("BEACON XML has only links"), line);
  } else if (entry.reason === "comment" && format.keepsTokens) {
    notes.leaveOut("comment", translatable("BEACON has no comments"), line);
  }
}

/** Text that is in doubt counts as a loss. */
export function noteDecoding(decoding: Omit<TextChunk, "text">, notes: Notes): void {
  const remark = describeDecoding(decoding);
  if (remark) notes.remark(remark, decoding.doubt !== undefined);
}
