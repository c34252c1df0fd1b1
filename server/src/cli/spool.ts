/** Spools that move to a temporary file once they are large. */
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { t } from "../basics/language";
import type { NewSpool, Spool } from "../basics/spool";
import { encoded, type Input } from "../bytes/input";
import { fileError } from "./file-error";

const HELD_LENGTH = 1024 * 1024;

export async function withSpools<T>(use: (newSpool: NewSpool) => Promise<T>): Promise<T> {
  const spools: FileSpool[] = [];
  try {
    return await use(() => spools[spools.push(new FileSpool()) - 1]!);
  } finally {
    for (const spool of spools) spool.discard();
  }
}

/** Makes a pipe repeatable. Each byte is kept as one character. */
export async function spooled(input: Input, newSpool: NewSpool): Promise<Input> {
  if (input.isRepeatable) return input;
  const spool = newSpool();
  for await (const bytes of encoded(input.open()))
    spool.push(Buffer.from(bytes).toString("latin1"));
  function* open(): Generator<Uint8Array> {
    for (const page of spool) yield Buffer.from(page, "latin1");
  }
  return { name: input.name, isRepeatable: true, open };
}

class FileSpool implements Spool {
  private readonly held: string[] = [];
  private length = 0;
  private file: number | undefined;
  /** Of the pages in the file, in bytes. */
  private readonly sizes: number[] = [];

  push(page: string): void {
    if ((this.length += page.length) <= HELD_LENGTH) return void this.held.push(page);
    try {
      writeFileSync((this.file ??= namelessFile()), page);
    } catch (error) {
      throw fileError("write", tmpdir(), error);
    }
    this.sizes.push(Buffer.byteLength(page));
  }

  *[Symbol.iterator](): Generator<string> {
    yield* this.held;
    let buffer = Buffer.alloc(0);
    let position = 0;
    for (const size of this.sizes) {
      if (buffer.length < size) buffer = Buffer.alloc(2 * size);
      if (readSync(this.file!, buffer, 0, size, position) < size)
        throw new Error(t("A temporary file in {0} could not be read to its end.", tmpdir()));
      position += size;
      yield buffer.toString("utf8", 0, size);
    }
  }

  discard(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }
}

/** It loses its name at once, so nothing is left behind however the program ends. */
function namelessFile(): number {
  const path = join(tmpdir(), `beacon-${crypto.randomUUID()}`);
  const file = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return file;
}
