/** Inputs that let their task pause while they are read. */
import type { Chunk, Input } from "../bytes/input";
import { Refusal } from "../basics/refusal";
import type { Host } from "./host";
import { fileNameOf } from "./names";
import type { Task } from "./task";

export function textInput(uri: string, chunks: readonly string[], task: Task): Input {
  async function* open(): AsyncGenerator<Chunk> {
    for (const [index, chunk] of chunks.entries()) {
      if (task.isDue) await task.pause(index / chunks.length);
      yield chunk;
    }
  }
  return { name: fileNameOf(uri), isRepeatable: true, open };
}

export function diskInput(uri: string, { disk }: Host, task: Task): Input {
  if (!disk || !uri.startsWith("file:"))
    throw new Refusal("This file cannot be read from here. Open it first.");
  return disk.read(uri, (bytes, total) => task.pause(total && bytes / total));
}
