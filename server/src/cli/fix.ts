/** `check --fix` and `check --diff`. */
import { t, tn } from "../basics/language";
import { Refusal } from "../basics/refusal";
import type { NewSpool, Spool } from "../basics/spool";
import { finish } from "../basics/work";
import { encoded, joinBytes, type Input } from "../bytes/input";
import type { ReadOptions } from "../format/dump";
import { Draft } from "../format/editing/draft";
import { refusal } from "../jobs/gate";
import { mend, type MendOptions } from "../jobs/mend";
import { Revision } from "../jobs/revision";
import { tell } from "./exit";
import { printContent } from "./output";
import { unifiedDiff } from "./patch";
import { withSpools } from "./spool";
import { rewriterOf } from "./write-file";

type Options = ReadOptions & Omit<MendOptions, "safe"> & { diff?: boolean };

/** A diff is made in memory. */
const MAX_DIFF_BYTES = 128 * 1024 * 1024;

/** Tells whether the file was saved. */
export function fixFile(input: Input, options: Options): Promise<boolean> {
  return withSpools((newSpool) => fix(input, options, newSpool));
}

async function fix(input: Input, options: Options, newSpool: NewSpool): Promise<boolean> {
  const rewrite = options.diff ? undefined : rewriterOf(input.name);
  const before = options.diff ? await bytesToCompare(input) : undefined;
  const draftOf = before && ((text: Spool) => new Draft([...text]));
  const revision = await Revision.open(input, options, newSpool, draftOf);
  const { draft, oldEncoding } = revision;
  const fixes = finish(mend(draft, { ...options, safe: true }, newSpool));
  if (oldEncoding && options.rules?.encoding === "off") {
    if (fixes === 0) return false;
    throw refusal(t("The mended file would be saved as UTF-8, but the rule encoding is off."));
  }
  if (!(await revision.isChanged())) return false;
  const result = await revision.result({ isSafe: !options.codes?.length });
  if (before && draft instanceof Draft) {
    // In UTF-16 a line end is no byte of its own, so no line can be said to stay.
    const changes = before.includes(0) && oldEncoding ? undefined : draft.changes();
    await printContent(unifiedDiff(input.name, before, [...result], changes));
  }
  await rewrite?.(result);
  tell(`${input.name}: ${outcomeOf(fixes, oldEncoding, rewrite !== undefined)}`);
  return rewrite !== undefined;
}

function outcomeOf(fixes: number, oldEncoding: string | undefined, isSaved: boolean): string {
  const problems = tn(fixes, "{0} problem", "{0} problems");
  if (!oldEncoding) return isSaved ? t("Mended {0}.", problems) : t("Would mend {0}.", problems);
  if (fixes === 0)
    return isSaved
      ? t("Mended the encoding ({0} to UTF-8).", oldEncoding)
      : t("Would mend the encoding ({0} to UTF-8).", oldEncoding);
  return isSaved
    ? t("Mended {0} and the encoding ({1} to UTF-8).", problems, oldEncoding)
    : t("Would mend {0} and the encoding ({1} to UTF-8).", problems, oldEncoding);
}

async function bytesToCompare(input: Input): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const part of encoded(input.open())) {
    if (Math.max((length += part.length), input.size ?? 0) >= MAX_DIFF_BYTES)
      throw new Refusal(
        t(
          "This file reaches the limit of 128 MiB for --diff. Mend a copy with --fix, and compare the two.",
        ),
        undefined,
        "limit-exceeded",
      );
    parts.push(part);
  }
  return joinBytes(parts);
}
