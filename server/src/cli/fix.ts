/** `check --fix` and `check --diff`. */
import { count } from "../basics/wording";
import { finish } from "../basics/work";
import type { Input } from "../bytes/input";
import type { ReadOptions } from "../format/dump";
import { refusal } from "../jobs/gate";
import { mend, type MendOptions } from "../jobs/mend";
import { Revision } from "../jobs/revision";
import { tell } from "./exit";
import { printContent } from "./output";
import { unifiedDiff } from "./patch";
import { rewriterOf } from "./write-file";

/** Tells whether the file was saved. */
export async function fixFile(
  input: Input,
  options: ReadOptions & Omit<MendOptions, "safe"> & { diff?: boolean },
): Promise<boolean> {
  const rewrite = options.diff ? undefined : rewriterOf(input.name);
  const revision = await Revision.open(input, options);
  const { draft, oldEncoding } = revision;
  const fixes = finish(mend(draft, { ...options, safe: true }));
  if (oldEncoding && options.rules?.encoding === "off") {
    if (fixes === 0) return false;
    throw refusal("The mended file would be saved as UTF-8, but the rule encoding is off.");
  }
  if (!revision.isChanged) return false;
  const result = await revision.result({ isSafe: !options.codes?.length });
  // In UTF-16 a line end is no byte of its own, so no line can be said to stay.
  const changes = revision.bytes.includes(0) && oldEncoding ? undefined : draft.changes();
  await (rewrite?.(result) ??
    printContent(unifiedDiff(input.name, revision.bytes, result, changes)));
  const done = [
    fixes > 0 && count(fixes, "problem"),
    oldEncoding && `the encoding (${oldEncoding} to UTF-8)`,
  ];
  tell(
    `${input.name}: ${rewrite ? "Mended" : "Would mend"} ${done.filter(Boolean).join(" and ")}.`,
  );
  return rewrite !== undefined;
}
