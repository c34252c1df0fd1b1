/** The commands that take links from a table, a workbook or a register. */
import { t, translatable } from "../../basics/language";
import type { Document } from "../../format/editing/document";
import type { Edit } from "../../format/position";
import type { CommandAction, Context, Handlers } from "../commands";
import { makeFile } from "../convert";
import { fileNameOf } from "../names";
import { rowsAround } from "./cells";
import { pasteCells } from "./paste";
import { withAnswers, type Asked, type Asking } from "./questions";
import { updateDump } from "./update";

export interface ImportCommands {
  /** Makes a finished dump of the open document, else `text`, else the file on disk. Gives the new file. */
  "beacon.server.import": {
    argument: { uri: string; text?: string } & Asking;
    result: { uri: string } | Asked | null;
  };
  /** Takes the open dump's links anew from `source`, whose unsaved text is `text`. */
  "beacon.server.update": {
    argument: { uri: string; source?: string; text?: string } & Asking;
    result: { links: number; came: number; went: number } | Asked | null;
  };
  /**
   * Adds the cells in `text` to the open dump as links, at `line`. Without `text` it turns the rows
   * that stand there into links. With `returnEdits` it is for the client to apply the edits.
   */
  "beacon.server.pasteCells": {
    argument: { uri: string; line: number; text?: string; returnEdits?: boolean } & Asking;
    result: { links: number; edits?: Edit[] } | Asked | null;
  };
}

export const IMPORT_ACTIONS: CommandAction[] = [
  { title: translatable("Update from…"), kind: "source.update", command: "beacon.server.update" },
];

export function pasteFixes(document: Document, line: number): CommandAction[] {
  if (!rowsAround(document, line)) return [];
  const title = t("Turn these spreadsheet rows into links");
  return [{ title, kind: "quickfix", command: "beacon.server.pasteCells", argument: { line } }];
}

export function importHandlers(context: Context): Handlers<ImportCommands> {
  const { session } = context;
  return {
    "beacon.server.import": (argument, request) =>
      withAnswers(
        session,
        argument,
        t("Made nothing of {0}", fileNameOf(argument.uri)),
        (options) => makeFile(context, argument, { ...options, finish: true }, request),
      ),
    "beacon.server.update": (argument, request) => updateDump(context, argument, request),
    "beacon.server.pasteCells": (argument, request) => pasteCells(context, argument, request),
  };
}
