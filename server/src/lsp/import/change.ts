import { Refusal } from "../../basics/refusal";
import type { Edit } from "../../format/position";
import type { Context } from "../commands";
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
      throw new Refusal("The dump has changed meanwhile. Try again.");
    const edit = open.workspaceEdit(edits);
    const { applied } = await context.session.connection.workspace.applyEdit(edit);
    if (!applied) throw new Refusal("The editor did not make the change. Is the file read-only?");
  }
}
