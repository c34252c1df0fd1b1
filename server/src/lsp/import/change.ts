import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import type { Edit } from "../../format/position";
import type { Context } from "../commands";
import { applyEdit } from "../edits";
import type { OpenDump } from "../open-dump";

/** One undoable change of an open dump, which takes a while and some questions to work out. */
export class Change {
  private readonly revision: number;

  private constructor(
    private readonly context: Context,
    readonly open: OpenDump,
  ) {
    this.revision = open.revision;
  }

  static async of(context: Context, uri: string): Promise<Change> {
    const open = context.documents.required(uri);
    await open.review();
    if (open.document.misreading !== undefined) throw new Refusal(open.document.misreading);
    return new Change(context, open);
  }

  async apply(edits: Edit[]): Promise<void> {
    const { open, context } = this;
    if (open.revision !== this.revision || context.documents.get(open.uri) !== open)
      throw new Refusal(t("The dump has changed meanwhile. Try again."));
    await applyEdit(context.session, open.workspaceEdit(edits));
  }
}
