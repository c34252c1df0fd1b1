/** Puts a new edition in the place of an open dump's text. */
import { translatable } from "../../basics/language";
import type { Work } from "../../basics/work";
import { Notes, type Note } from "../../convert/notes";
import { noteUnread } from "../../convert/unread";
import { Document } from "../../format/editing/document";
import type { Entry } from "../../format/entries";
import { lineStart, type Edit } from "../../format/position";

const RENEWED = ["TIMESTAMP", "COUNT"];

/** The dump without the comments in its head, which `editionEdits` takes care of. */
export function withoutRemarks({ text, head, isXml }: Document): string[] {
  if (isXml) return text.chunks;
  const remarks = head.entries.filter(
    (entry) => entry.kind === "aside" && (entry.reason === "comment" || entry.reason === "stray"),
  );
  const rest = text.snapshot();
  for (const { line } of remarks.reverse())
    rest.edit({ start: lineStart(line), end: lineStart(line + 1) }, "");
  return rest.chunks;
}

/**
 * The head stays as it is written, comments and all, unless the edition needs another one.
 * `lost` tells of all besides links that the edits delete.
 */
export function* editionEdits(old: Document, text: string): Work<{ edits: Edit[]; lost: Note[] }> {
  const edition = new Document(text);
  const keepsHead = !old.isXml && old.head.end.character === 0 && gistOf(old) === gistOf(edition);
  const notes = new Notes();
  const noteLoss = (entry: Entry): void => {
    if (entry.kind === "link" && entry.description !== "")
      notes.leaveOut("description", translatable("the links are taken anew"), entry.line);
    else noteUnread(entry, { keepsTokens: true }, notes);
  };
  if (!keepsHead) old.head.entries.filter((entry) => entry.kind === "aside").forEach(noteLoss);
  for (const batch of old.batches()) {
    batch.forEach(noteLoss);
    yield 1;
  }
  // The XML parser passes over comments.
  if (old.isXml) {
    for (const { text, line } of old.text.lines(0, Infinity))
      if (text.includes("<!--"))
        notes.leaveOut("comment", translatable("the XML is written anew"), line);
  }
  const lost = notes.all.filter((note) => note.isLoss);
  const { end } = old.text;
  if (!keepsHead) return { edits: [{ range: { start: lineStart(0), end }, newText: text }], lost };

  const renewed = edition.header.fields.filter(({ name }) => RENEWED.includes(name));
  const body = text.slice(text.indexOf("\n\n") + 2);
  const links = { range: { start: lineStart(old.head.bodyLine), end }, newText: body };
  return { edits: [...old.head.setFields(renewed), links], lost };
}

/** Equal for two heads under which the same lines give the same dump. */
function gistOf({ header }: Document): string {
  const kept = header.fields.filter(({ name }) => !RENEWED.includes(name));
  return [...new Set(kept.map(({ name, value }) => `${name} ${value}`))].sort().join("\n");
}
