/** What a command reads when it is given a URI. The input lets its task pause. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { finish } from "../basics/work";
import type { Chunk, Input } from "../bytes/input";
import { detectFormat } from "../convert/detect-format";
import { namedFormat } from "../convert/formats";
import { restored } from "../features/encoding/restore";
import type { Verdict } from "../features/encoding/verdict";
import { OPENING_LENGTH } from "../format/detect";
import { TextBuffer } from "../format/editing/buffer";
import type { Documents } from "./documents";
import { fileNameOf } from "./names";
import { SavedFile } from "./saved-file";
import type { Session } from "./session";
import type { Task } from "./task";

export type Pausing = Pick<Task, "pause" | "isDue">;

/** For one of several inputs, whose share is only a part of the task's. */
export function portionOf(task: Pausing, index: number, count: number): Pausing {
  return {
    pause: (share = 0) => task.pause((index + share) / count),
    get isDue() {
      return task.isDue;
    },
  };
}

/** The open document, else `text`, else the file. Text that the editor has misread is never used as it is. */
export async function inputFor(
  { files }: Session,
  documents: Documents,
  { uri, text }: { uri: string; text?: string },
  task: Pausing,
): Promise<Input> {
  const open = documents.get(uri);
  const shown = open?.document ?? (text === undefined ? undefined : { text: new TextBuffer(text) });
  if (shown) {
    const saved = open?.saved ?? new SavedFile(files, uri, shown);
    const verdict = await saved.verdict();
    if (!verdict?.isMisread) return textInput(uri, shown.text.chunks, task);
    if (!(await saved.holdsAllChanges())) {
      if (open || isDump(uri, text!)) throw new Refusal(verdict.message);
      return textInput(uri, [restoredSource(shown.text, verdict)], task);
    }
  }
  return files.read(uri, (share) => task.pause(share));
}

function isDump(uri: string, text: string): boolean {
  const format = detectFormat(text.slice(0, OPENING_LENGTH), namedFormat(fileNameOf(uri)));
  return format === "beacon" || format === "xml";
}

/** A table or a register, unlike a dump, has no fix that the user could be sent to. */
function restoredSource(text: TextBuffer, { right }: Verdict): string {
  const whole = right && finish(restored(text, right.text));
  if (whole !== undefined) return whole;
  throw new Refusal(
    right
      ? t(
          "The editor cannot read some characters of this file, so do not save it. Copy your changes, reopen the file in the encoding {0}, and make them again.",
          right.encoding,
        )
      : t(
          "The editor shows wrong characters in this file, so do not save it. Copy your changes, reopen the file in the encoding that it was saved in, and make them again.",
        ),
  );
}

function textInput(uri: string, chunks: readonly string[], task: Pausing): Input {
  async function* open(): AsyncGenerator<Chunk> {
    for (const [index, chunk] of chunks.entries()) {
      if (task.isDue) await task.pause(index / chunks.length);
      yield chunk;
    }
  }
  return { name: fileNameOf(uri), isRepeatable: true, open };
}
